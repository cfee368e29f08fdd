/** Containers, and the keys that open them. */
@NullMarked
package org.crosswind.game.containers;

import org.jspecify.annotations.NullMarked;
