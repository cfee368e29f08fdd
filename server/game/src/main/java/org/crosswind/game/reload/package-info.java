/** Takes up edited content while the game goes on. */
@NullMarked
package org.crosswind.game.reload;

import org.jspecify.annotations.NullMarked;
