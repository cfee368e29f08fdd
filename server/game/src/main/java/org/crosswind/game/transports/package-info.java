/** Transports, such as boats, which players ride in. */
@NullMarked
package org.crosswind.game.transports;

import org.jspecify.annotations.NullMarked;
