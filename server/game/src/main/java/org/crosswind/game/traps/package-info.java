/** Runes and traps: springing, spotting and disarming them. */
@NullMarked
package org.crosswind.game.traps;

import org.jspecify.annotations.NullMarked;
