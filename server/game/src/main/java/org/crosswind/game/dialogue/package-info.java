/** NPC dialogue: what NPCs and magic ears answer when a player speaks. */
@NullMarked
package org.crosswind.game.dialogue;

import org.jspecify.annotations.NullMarked;
