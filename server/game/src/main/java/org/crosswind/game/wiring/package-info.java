/** Builds each feature and registers its behaviours and commands. */
@NullMarked
package org.crosswind.game.wiring;

import org.jspecify.annotations.NullMarked;
