/** The checkpoint, and what the game needs from a store. */
@NullMarked
package org.crosswind.game.saves;

import org.jspecify.annotations.NullMarked;
