/**
 * Random dungeons and template maps. Only Dungeons runs on the game's thread; the rest turn a
 * recipe and a seed into a map file.
 */
@NullMarked
package org.crosswind.game.dungeons;

import org.jspecify.annotations.NullMarked;
