/** Building on a map with builder tools and materials. */
@NullMarked
package org.crosswind.game.building;

import org.jspecify.annotations.NullMarked;
