/** The players in the game, and the messages that they are sent. */
@NullMarked
package org.crosswind.game.players;

import org.jspecify.annotations.NullMarked;
