package org.crosswind.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every seed, and every input that once broke a reader, is read or refused in the stated way. */
class ReplayTest {
  private static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

  @ParameterizedTest
  @EnumSource
  void noKeptInputBreaksItsReaders(Target target, @TempDir Path scratch) throws IOException {
    var readers = new Readers(PROJECT, scratch);

    assertThat(target.seeds(PROJECT))
        .isNotEmpty()
        .allSatisfy(
            input -> assertThatCode(() -> target.feed(readers, input)).doesNotThrowAnyException());
  }
}
