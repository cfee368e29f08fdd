/** Picking up, dropping, applying and wearing things. */
@NullMarked
package org.crosswind.game.items;

import org.jspecify.annotations.NullMarked;
