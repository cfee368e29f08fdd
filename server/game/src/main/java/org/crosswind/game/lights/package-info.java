/** Lamps, torches, and the means of lighting them. */
@NullMarked
package org.crosswind.game.lights;

import org.jspecify.annotations.NullMarked;
