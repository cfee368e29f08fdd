/** The game: its tick, and the wiring of its features. Each feature is a package below this one. */
@NullMarked
package org.crosswind.game;

import org.jspecify.annotations.NullMarked;
