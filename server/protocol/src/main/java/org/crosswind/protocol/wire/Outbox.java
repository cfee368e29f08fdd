package org.crosswind.protocol.wire;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.ByteBuffer;

/**
 * The packets for one client since the last flush, framed and end to end, so that a tick costs one
 * write.
 */
public final class Outbox {
  /** A buffer that has held more than this is let go. */
  private static final int MOST_KEPT = 4096;

  private Packet frames = new Packet();

  public void send(Packet packet) {
    checkArgument(
        packet.size() <= Packet.MAX_SIZE, "a packet of %s bytes is too long", packet.size());
    frames.u16(packet.size()).bytes(packet);
  }

  public int size() {
    return frames.size();
  }

  /** The bytes stay as they are only until the next packet is sent. */
  public ByteBuffer take() {
    ByteBuffer taken = frames.contents();
    if (frames.size() > MOST_KEPT) {
      frames = new Packet();
    }
    frames.truncate(0);
    return taken;
  }
}
