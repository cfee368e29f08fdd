package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;

/** A Berkeley DB hash file, which is what dbm.ndbm writes on Debian. */
final class BerkeleyFile {
  private static final int MAGIC = 0x061561;
  private static final int MAGIC_AT = 12;
  private static final int PAGE_HEADER = 26;
  private static final int OLD_HASH_PAGE = 2;
  private static final int OVERFLOW_PAGE = 7;
  private static final int HASH_PAGE = 13;
  private static final int INLINE = 1;
  private static final int OFF_PAGE = 3;

  private final ByteBuffer file;
  private final int pageSize;

  /** Entries do not share pages, so a file that gives more than its size has a loop in it. */
  private int unread;

  private BerkeleyFile(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    file.order(file.getInt(MAGIC_AT) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    pageSize = file.getInt(20);
    unread = bytes.length;
  }

  static boolean recognises(byte[] bytes) {
    int magic = bytes.length < 512 ? 0 : ByteBuffer.wrap(bytes).getInt(MAGIC_AT);
    return magic == MAGIC || Integer.reverseBytes(magic) == MAGIC;
  }

  static Map<String, byte[]> read(byte[] bytes) throws IOException {
    return new BerkeleyFile(bytes).entries();
  }

  /** Freed pages are marked so. Reading every page therefore needs no hashing. */
  private Map<String, byte[]> entries() throws IOException {
    if (file.get(24) != 0 || (file.get(26) & 1) != 0) {
      throw new IOException("the shelf is encrypted or has checksums, which Python never writes");
    }
    long pages = Integer.toUnsignedLong(file.getInt(32)) + 1;
    if (pageSize < 512 || pages * pageSize > file.limit()) {
      throw new IOException("the shelf is shorter than its header says");
    }
    var entries = new TreeMap<String, byte[]>();
    for (int number = 1; number < pages; number++) {
      ByteBuffer page = page(number);
      if (page.get(25) == HASH_PAGE || page.get(25) == OLD_HASH_PAGE) {
        for (int index = 0; index < page.getChar(20); index += 2) {
          entries.put(new String(item(page, index), ISO_8859_1), item(page, index + 1));
        }
      }
    }
    return entries;
  }

  private ByteBuffer page(int number) {
    return file.slice(Math.multiplyExact(number, pageSize), pageSize).order(file.order());
  }

  /** Items fill a page from its end, so each stops where the one before it starts. */
  private byte[] item(ByteBuffer page, int index) throws IOException {
    int start = page.getChar(PAGE_HEADER + 2 * index);
    int end = index == 0 ? pageSize : page.getChar(PAGE_HEADER + 2 * index - 2);
    var item = new ByteArrayOutputStream();
    if (page.get(start) == INLINE) {
      copy(page, start + 1, end - start - 1, item);
      return item.toByteArray();
    }
    for (int next = page.getInt(start + 4); next != 0; next = page(next).getInt(16)) {
      if (page(next).get(25) != OVERFLOW_PAGE) {
        break;
      }
      copy(page(next), PAGE_HEADER, page(next).getChar(22), item);
    }
    if (page.get(start) != OFF_PAGE || item.size() != page.getInt(start + 8)) {
      throw new IOException("page " + page.getInt(8) + " of the shelf is damaged");
    }
    return item.toByteArray();
  }

  private void copy(ByteBuffer page, int start, int length, ByteArrayOutputStream to)
      throws IOException {
    unread -= Math.max(0, length) + 1;
    if (unread < 0) {
      throw new IOException("the pages of the shelf form a loop");
    }
    to.writeBytes(ShelfFiles.bytes(page, start, length));
  }
}
