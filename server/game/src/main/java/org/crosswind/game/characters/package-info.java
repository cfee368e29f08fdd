/** Making characters, and bringing them into and out of the game. */
@NullMarked
package org.crosswind.game.characters;

import org.jspecify.annotations.NullMarked;
