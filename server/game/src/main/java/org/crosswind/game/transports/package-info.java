/** Boats and other things that players ride in. */
@NullMarked
package org.crosswind.game.transports;

import org.jspecify.annotations.NullMarked;
