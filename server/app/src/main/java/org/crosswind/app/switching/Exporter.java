package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.text.Source;
import org.crosswind.game.saves.Store;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;

/** Writes the saved game as a C server's state folder. */
public record Exporter(Store store, Content content) {
  /**
   * @param target must be empty or new, so that nothing is overwritten and nothing stale is left
   * @param old a C server's folder whose passwords stand in for those that it cannot check
   */
  public Report export(Layout target, @Nullable Layout old) throws IOException {
    if (!isEmpty(target.root())) {
      throw new Failure(
          target.root()
              + " is not an empty folder. Name a new one, and move it into place afterwards.");
    }
    var writer = new ExportWriter();
    Stream.of(
            target.players(),
            target.uniques(),
            target.templates(),
            target.overlays(),
            target.rosters(),
            target.root().resolve("datafiles"))
        .forEach(writer::folder);
    var people = new PeopleExport(store, content, target, writer);
    var passwords = new NewPasswords(target, old, writer);
    people.write(passwords, Instant.now().getEpochSecond());
    passwords.write();
    new MapExport(content, target, people::theirPath, writer).write(store);
    WorldFiles.write(store, people.pools(), target, writer);
    ScriptData.write(store, target, writer);
    return writer.report;
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return !Files.exists(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  /** Takes the entries of one account, character or map, each under the rest of its key. */
  interface Group {
    void take(String name, Map<String, String> entries) throws Unusable;
  }

  /**
   * Reads the entries under a prefix one group at a time, so that a game of any size fits. A
   * damaged group is reported and left.
   *
   * @param separator what follows a group's name in its keys
   */
  static void forEachGroup(
      Store store, String prefix, String separator, Kind kind, ExportWriter writer, Group each) {
    for (String name : store.groups(prefix, separator).join()) {
      try {
        each.take(name, read(store, prefix + name + separator));
      } catch (Unusable fault) {
        writer.report.left(kind, name, fault);
      }
    }
  }

  static Map<String, String> read(Store store, String prefix) throws Unusable {
    try {
      return store.read(prefix).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Store.Damaged damaged) {
        throw new Unusable(new Source(prefix, 0), String.valueOf(damaged.getMessage()));
      }
      throw e;
    }
  }
}
