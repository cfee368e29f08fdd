/** What sets the special races apart. */
@NullMarked
package org.crosswind.game.races;

import org.jspecify.annotations.NullMarked;
