/** Puts a game together from its features, and shows their services to the other modules. */
@NullMarked
package org.crosswind.game.wiring;

import org.jspecify.annotations.NullMarked;
