package org.crosswind.world;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StraightLinesTest {
  @Test
  void onlyTheSquaresBetweenTheEndsCanStopALine(@TempDir Path folder) {
    Square from = requireNonNull(new Props(folder).map("#.#.").squareAt(0, 0));

    assertThat(StraightLines.isClear(from, 2, 0, Square::blocksView)).isTrue();
    assertThat(StraightLines.isClear(from, 3, 0, Square::blocksView)).isFalse();
  }
}
