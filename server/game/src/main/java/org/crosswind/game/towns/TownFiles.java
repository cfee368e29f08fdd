package org.crosswind.game.towns;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files of one kind that a world has, or if it has none the built-in one, which describes the
 * stock world.
 */
final class TownFiles {
  private static final Logger LOG = LoggerFactory.getLogger(TownFiles.class);

  private TownFiles() {}

  static void read(List<Path> files, String builtIn, Consumer<Lines> reader) {
    var problems = new Problems();
    files.forEach(file -> reader.accept(TextFiles.lines(file, problems)));
    if (files.isEmpty()) {
      try {
        reader.accept(
            new Lines(
                "built-in " + builtIn,
                Resources.toString(Resources.getResource(TownFiles.class, builtIn), UTF_8),
                problems));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    problems.log(LOG);
  }
}
