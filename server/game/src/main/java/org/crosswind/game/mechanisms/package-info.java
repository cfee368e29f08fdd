/** Connections, and the machinery of maps: what sends signals and what answers them. */
@NullMarked
package org.crosswind.game.mechanisms;

import org.jspecify.annotations.NullMarked;
