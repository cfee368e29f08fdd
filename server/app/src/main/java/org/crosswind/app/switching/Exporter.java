package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosswind.content.Content;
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
    var outlet = new Outlet();
    Stream.of(
            target.players(),
            target.uniques(),
            target.templates(),
            target.overlays(),
            target.rosters(),
            target.root().resolve("datafiles"))
        .forEach(outlet::folder);
    var people = new PeopleExport(store, content, target, outlet);
    var passwords = new NewPasswords(target, old, outlet);
    people.write(passwords, Instant.now().getEpochSecond());
    passwords.write();
    new MapExport(content, target, people::theirPath, outlet).write(store);
    WorldFiles.write(store, people.pools(), target, outlet);
    ScriptData.write(store, target, outlet);
    return outlet.report;
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return !Files.exists(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  /** The entries under a prefix, by what their keys have before the separator and then after it. */
  static Map<String, Map<String, String>> grouped(Store store, String prefix, String separator) {
    var groups = new TreeMap<String, Map<String, String>>();
    store
        .read(prefix)
        .join()
        .forEach(
            (key, text) -> {
              int cut = key.indexOf(separator);
              if (cut >= 0) {
                groups
                    .computeIfAbsent(key.substring(0, cut), unused -> new TreeMap<>())
                    .put(key.substring(cut + separator.length()), text);
              }
            });
    return groups;
  }
}
