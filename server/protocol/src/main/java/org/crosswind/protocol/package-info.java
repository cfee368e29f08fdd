/** The Crossfire client protocol: the listening socket, and each client's session. */
@NullMarked
package org.crosswind.protocol;

import org.jspecify.annotations.NullMarked;
