/** Treasure lists, artifacts and materials. */
@NullMarked
package org.crosswind.content.treasure;

import org.jspecify.annotations.NullMarked;
