/** Who is playing, and what the game has to say to them. */
@NullMarked
package org.crosswind.game.players;

import org.jspecify.annotations.NullMarked;
