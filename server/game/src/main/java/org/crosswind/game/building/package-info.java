/** Changing a map with builders and materials. */
@NullMarked
package org.crosswind.game.building;

import org.jspecify.annotations.NullMarked;
