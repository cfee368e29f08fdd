/** Gives players and objects their turns, by their speed. */
@NullMarked
package org.crosswind.game.turns;

import org.jspecify.annotations.NullMarked;
