package org.crosswind.tools.check;

import com.google.common.primitives.ImmutableIntArray;

/** Which square each stretch of a map's file is about. */
final class SquaresByLine {
  private final ImmutableIntArray.Builder triples = ImmutableIntArray.builder();

  /** Call it for each object, in the file's order. */
  void add(int line, int x, int y) {
    triples.add(line).add(x).add(y);
  }

  Finding locate(Finding finding, String map) {
    ImmutableIntArray all = triples.build();
    for (int i = all.length() - 3; i >= 0; i -= 3) {
      if (all.get(i) <= finding.line()) {
        return finding.on(map, all.get(i + 1), all.get(i + 2));
      }
    }
    return finding.on(map, null, null);
  }
}
