/** Objects, squares, maps, tiling and sight, and the record of what changed. No rules. */
@NullMarked
package org.crosswind.world;

import org.jspecify.annotations.NullMarked;
