package org.crosswind.protocol.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A packet being written: its command, a space if it has data, and the data. Numbers are
 * big-endian.
 */
public final class Packet {
  /** The length prefix has two bytes. */
  public static final int MAX_SIZE = 65_535;

  /** Beyond this, a list of things goes on in a new packet. */
  public static final int FULL = 60_000;

  private byte[] bytes = new byte[64];
  private int size;

  Packet() {}

  /** A command and the space before its data. */
  public static Packet of(String command) {
    return bare(command).u8(' ');
  }

  /** A command that has no data, and so no space. */
  public static Packet bare(String command) {
    return new Packet().text(command);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      grow(more);
    }
  }

  /** This is separate from {@link #reserve}, so that the compiler can inline that method. */
  private void grow(int more) {
    bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
  }

  public Packet u8(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  public Packet u16(int value) {
    reserve(2);
    bytes[size++] = (byte) (value >> 8);
    bytes[size++] = (byte) value;
    return this;
  }

  public Packet u32(int value) {
    return u16(value >> 16).u16(value);
  }

  public Packet u64(long value) {
    return u32((int) (value >> 32)).u32((int) value);
  }

  Packet bytes(Packet other) {
    reserve(other.size);
    System.arraycopy(other.bytes, 0, bytes, size, other.size);
    size += other.size;
    return this;
  }

  public Packet bytes(ByteBuffer data) {
    int count = data.remaining();
    reserve(count);
    data.get(bytes, size, count);
    size += count;
    return this;
  }

  /** Text with no length before it, cut to what the packet can still hold beside a closing NUL. */
  public Packet text(String text) {
    return bytes(utf8(text, MAX_SIZE - 1 - size));
  }

  /** Text after a length byte. */
  public Packet shortText(String text) {
    ByteBuffer data = utf8(text, 255);
    return u8(data.remaining()).bytes(data);
  }

  /** Text after two length bytes. */
  public Packet longText(String text) {
    ByteBuffer data = utf8(text, 16_000);
    return u16(data.remaining()).bytes(data);
  }

  /** The text's bytes, cut between two characters if there are too many. */
  public static ByteBuffer utf8(String text, int most) {
    byte[] all = text.getBytes(UTF_8);
    int length = Math.min(all.length, Math.max(0, most));
    while (length > 0 && length < all.length && (all[length] & 0xC0) == 0x80) {
      length--;
    }
    return ByteBuffer.wrap(all, 0, length);
  }

  public int size() {
    return size;
  }

  /** Takes back what was written after the packet had this size. */
  public void truncate(int earlierSize) {
    size = earlierSize;
  }

  ByteBuffer contents() {
    return ByteBuffer.wrap(bytes, 0, size);
  }
}
