/** Treasure chests and mimics. */
@NullMarked
package org.crosswind.game.chests;

import org.jspecify.annotations.NullMarked;
