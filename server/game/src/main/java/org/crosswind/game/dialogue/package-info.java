/** What townsfolk and other listeners answer when a player speaks. */
@NullMarked
package org.crosswind.game.dialogue;

import org.jspecify.annotations.NullMarked;
