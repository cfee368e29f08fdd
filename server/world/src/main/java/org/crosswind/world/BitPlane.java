package org.crosswind.world;

import java.util.Arrays;

/** A bit for each square of a map, so that a viewer reads a row of them at once. */
final class BitPlane {
  private final int wordsPerRow;
  private final long[] words;

  BitPlane(int width, int height) {
    wordsPerRow = (width + Long.SIZE - 1) / Long.SIZE;
    words = new long[wordsPerRow * height + 1];
  }

  /** Tells whether that changed the bit. */
  boolean set(int x, int y, boolean on) {
    int at = y * wordsPerRow + x / Long.SIZE;
    long was = words[at];
    words[at] = on ? was | 1L << x : was & ~(1L << x);
    return words[at] != was;
  }

  /** Fewer than 64 bits from a square eastward. The square's own is the lowest. */
  long row(int x, int y, int count) {
    int at = y * wordsPerRow + (x >> 6);
    return (words[at] >>> x | words[at + 1] << 1 << ~x) & ((1L << count) - 1);
  }

  void clear() {
    Arrays.fill(words, 0);
  }
}
