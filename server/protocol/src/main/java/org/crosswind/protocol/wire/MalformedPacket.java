package org.crosswind.protocol.wire;

/** A client sent something that the protocol does not allow. It costs that connection. */
public final class MalformedPacket extends RuntimeException {
  MalformedPacket(String fault) {
    super(fault, null, false, false);
  }
}
