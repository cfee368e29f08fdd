/** Bytes to typed requests, and packets to bytes. */
@NullMarked
package org.crosswind.protocol.wire;

import org.jspecify.annotations.NullMarked;
