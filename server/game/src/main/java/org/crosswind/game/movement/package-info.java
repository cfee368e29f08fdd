/** Movement: steps, exits, teleporting, and travel between maps. */
@NullMarked
package org.crosswind.game.movement;

import org.jspecify.annotations.NullMarked;
