/** Picking things up while walking. */
@NullMarked
package org.crosswind.game.pickup;

import org.jspecify.annotations.NullMarked;
