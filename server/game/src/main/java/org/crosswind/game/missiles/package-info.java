/** Arrows and thrown things. */
@NullMarked
package org.crosswind.game.missiles;

import org.jspecify.annotations.NullMarked;
