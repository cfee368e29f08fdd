/** Scrolls that improve weapons and armour. */
@NullMarked
package org.crosswind.game.improvement;

import org.jspecify.annotations.NullMarked;
