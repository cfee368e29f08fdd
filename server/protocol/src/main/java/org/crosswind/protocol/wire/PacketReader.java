package org.crosswind.protocol.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Longs;
import java.nio.ByteBuffer;

/** Reads the data of a client's packet. Anything missing is a {@link MalformedPacket}. */
final class PacketReader {
  private final ByteBuffer data;

  PacketReader(ByteBuffer data) {
    this.data = data;
  }

  boolean hasMore() {
    return data.hasRemaining();
  }

  private ByteBuffer need(int count) {
    if (data.remaining() < count) {
      throw new MalformedPacket("the packet ends inside a field");
    }
    return data;
  }

  int u8() {
    return need(1).get() & 0xFF;
  }

  int u16() {
    return need(2).getShort() & 0xFFFF;
  }

  int u32() {
    return need(4).getInt();
  }

  /** The text up to a space, which is passed over. */
  String word() {
    var word = new StringBuilder();
    for (int c; data.hasRemaining() && (c = u8()) != ' '; ) {
      word.append((char) c);
    }
    return word.toString();
  }

  /** A decimal number. Clients write a tag with its top bit set as signed or unsigned. */
  int number() {
    Long number = Longs.tryParse(word().trim());
    if (number == null) {
      throw new MalformedPacket("a number is missing");
    }
    return number.intValue();
  }

  String shortText() {
    return text(u8());
  }

  String rest() {
    return text(data.remaining());
  }

  private String text(int length) {
    byte[] bytes = new byte[length];
    need(length).get(bytes);
    String text = new String(bytes, UTF_8);
    int end = text.indexOf('\0');
    return end < 0 ? text : text.substring(0, end);
  }
}
