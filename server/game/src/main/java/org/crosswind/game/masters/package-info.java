/** The dungeon masters' commands. */
@NullMarked
package org.crosswind.game.masters;

import org.jspecify.annotations.NullMarked;
