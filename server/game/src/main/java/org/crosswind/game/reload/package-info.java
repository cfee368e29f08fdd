/** Reloads edited content and maps while the game goes on. */
@NullMarked
package org.crosswind.game.reload;

import org.jspecify.annotations.NullMarked;
