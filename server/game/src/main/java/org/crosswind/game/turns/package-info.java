/** Who acts when. */
@NullMarked
package org.crosswind.game.turns;

import org.jspecify.annotations.NullMarked;
