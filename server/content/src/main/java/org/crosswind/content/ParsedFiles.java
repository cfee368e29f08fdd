package org.crosswind.content;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;

/**
 * What the large kinds of file said when they were last parsed, so that a reload parses only those
 * that have been saved since.
 */
final class ParsedFiles {
  private record Parsed(FileStamp stamp, Object result, List<Problem> faults) {}

  private final Map<Path, Parsed> files = new HashMap<>();

  /** A file must always be given to the same parser. Its faults are reported each time. */
  @SuppressWarnings("unchecked")
  <T> T parse(Path file, Problems problems, Function<Lines, T> parser) {
    FileStamp stamp = FileStamp.of(file);
    Parsed parsed = files.get(file);
    if (parsed == null || !parsed.stamp.equals(stamp)) {
      var own = new Problems();
      T result = parser.apply(TextFiles.lines(file, own));
      parsed = new Parsed(stamp, result, own.all());
      files.put(file, parsed);
    }
    parsed.faults.forEach(problems::add);
    return (T) parsed.result;
  }

  void forget() {
    files.clear();
  }
}
