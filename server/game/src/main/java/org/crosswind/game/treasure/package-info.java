/** Generating objects from treasure lists. */
@NullMarked
package org.crosswind.game.treasure;

import org.jspecify.annotations.NullMarked;
