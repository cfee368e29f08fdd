package org.crosswind.python.files;

import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The blocks of one saved file, as the store has them. Version 0.1.0 numbered them in the digits of
 * its locale, so a file may have a set of blocks for each kind of digit that it was written under.
 */
final class StoredBlocks {
  /** Each set by its digit zero. */
  private final SortedMap<Character, SortedMap<Integer, String>> sets = new TreeMap<>();

  void add(String number, String text) {
    char zero = (char) (number.charAt(0) - Character.digit(number.charAt(0), 10));
    sets.computeIfAbsent(zero, unused -> new TreeMap<>()).put(Integer.parseInt(number), text);
  }

  boolean hasOnlyAsciiDigits() {
    return sets.lastKey() == '0';
  }

  /**
   * What the file holds according to each set, with that of ASCII digits first. A set may be just
   * the blocks that changed, and is then filled in from the others. Nothing tells which is newest.
   */
  List<byte[]> versions() {
    return sets.values().stream().map(this::filledIn).toList();
  }

  private byte[] filledIn(Map<Integer, String> own) {
    var blocks = new TreeMap<>(own);
    sets.values().forEach(other -> other.forEach(blocks::putIfAbsent));
    var parts = new ArrayList<byte[]>();
    for (String text : blocks.values()) {
      byte[] part = Base64.getDecoder().decode(text);
      parts.add(part);
      // Only the last block of a file is short.
      if (part.length < SavedFiles.BLOCK) {
        break;
      }
    }
    return Bytes.concat(parts.toArray(byte[][]::new));
  }
}
