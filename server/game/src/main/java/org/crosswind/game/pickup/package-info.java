/** Automatic pickup while walking. */
@NullMarked
package org.crosswind.game.pickup;

import org.jspecify.annotations.NullMarked;
