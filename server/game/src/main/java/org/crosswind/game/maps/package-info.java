/** Loading, joining, saving, swapping and resetting maps. */
@NullMarked
package org.crosswind.game.maps;

import org.jspecify.annotations.NullMarked;
