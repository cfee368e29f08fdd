package org.crosswind.game.towns;

import java.util.function.Supplier;
import org.crosswind.content.text.Lines;

/** Opens this package's readers to the fuzzer. */
public final class TownReader {
  private TownReader() {}

  public static void read(Supplier<Lines> lines) {
    Screenplay.read(lines.get());
    Bells.read(lines.get());
    Town.read(lines.get());
  }
}
