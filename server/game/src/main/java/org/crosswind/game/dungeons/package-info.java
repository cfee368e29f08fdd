/**
 * Random maps and template maps. Only Dungeons runs on the game's thread; the rest turn parameters
 * and a seed into a map file.
 */
@NullMarked
package org.crosswind.game.dungeons;

import org.jspecify.annotations.NullMarked;
