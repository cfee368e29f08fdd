package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** A GNU dbm file, which Python writes where python3-gdbm is installed. */
final class GnuFile {
  private static final int FIRST_MAGIC = 0x13579acd;
  private static final int UNUSED = -1;

  private final ByteBuffer file;

  /** The size of a file offset, and so of the padding before one. */
  private final int word;

  private GnuFile(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    file.order(isMagic(file.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    // The oldest number does not tell, but a wide header has padding or zeroes where a narrow one
    // has its directory's size or place.
    word =
        switch (file.getInt(0) - FIRST_MAGIC) {
          case 0, 3 -> 4;
          case 1 -> file.getInt(8) == 0 || file.getInt(12) == 0 ? 8 : 4;
          default -> 8;
        };
  }

  private static boolean isMagic(int number) {
    return number >= FIRST_MAGIC && number <= FIRST_MAGIC + 4;
  }

  static boolean recognises(byte[] bytes) {
    int magic = bytes.length < 64 ? 0 : ByteBuffer.wrap(bytes).getInt(0);
    return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
  }

  static Map<String, byte[]> read(byte[] bytes) throws IOException {
    return new GnuFile(bytes).entries();
  }

  private Map<String, byte[]> entries() throws IOException {
    int directory = offset(8);
    int slots = file.getInt(20 + word);
    var buckets = new TreeSet<Integer>();
    for (int at = 0; at < file.getInt(8 + word); at += word) {
      buckets.add(offset(directory + at));
    }
    var entries = new TreeMap<String, byte[]>();
    long unread = file.limit();
    for (int bucket : buckets) {
      // A bucket opens with a count, six free spaces, and two more counts.
      int table = bucket + 13 * word + 8;
      for (int slot = 0; slot < slots; slot++) {
        int at = table + slot * (16 + word);
        unread -= 16;
        if (file.getInt(at) != UNUSED) {
          byte[] key = ShelfFiles.bytes(file, offset(at + 8), file.getInt(at + 8 + word));
          byte[] value =
              ShelfFiles.bytes(file, offset(at + 8) + key.length, file.getInt(at + 12 + word));
          entries.put(new String(key, ISO_8859_1), value);
          unread -= key.length + value.length;
        }
        if (unread < 0) {
          throw new IOException("the entries of the shelf overlap");
        }
      }
    }
    return entries;
  }

  private int offset(int at) {
    return word == 4 ? file.getInt(at) : Math.toIntExact(file.getLong(at));
  }
}
