package org.crosswind.game.dungeons;

import org.crosswind.content.text.Lines;

/** Opens this package's reader to the fuzzer. */
public final class RecipeReader {
  private RecipeReader() {}

  public static void read(Lines lines) {
    RandomMapParameters.read(lines);
  }
}
