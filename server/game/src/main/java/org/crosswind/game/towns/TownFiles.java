package org.crosswind.game.towns;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a world's .citylife or .bells files, and logs what is wrong in them. */
final class TownFiles {
  private static final Logger LOG = LoggerFactory.getLogger(TownFiles.class);

  private TownFiles() {}

  static void read(List<Path> files, Consumer<Lines> reader) {
    var problems = new Problems();
    files.forEach(file -> reader.accept(TextFiles.lines(file, problems)));
    problems.log(LOG);
  }
}
