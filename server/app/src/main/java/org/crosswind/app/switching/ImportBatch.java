package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;

/**
 * Gathers the changes of one import. A ledger in the store names all that was ever taken, so that a
 * second import brings back nothing that players have since spent or deleted.
 */
final class ImportBatch {
  static final String LEDGER = "imported/";
  private static final int MAX_DEPTH = 32;

  /** Reads one thing. */
  interface Job {
    List<Change> changes() throws Unusable;
  }

  final Report report = new Report();
  final List<Change> changes = new ArrayList<>();
  private final Store store;
  private final boolean replace;
  private final Set<String> takenBefore;
  private final Set<String> taken = new HashSet<>();

  ImportBatch(Store store, boolean replace) {
    this.store = store;
    this.replace = replace;
    takenBefore = store.read(LEDGER).join().keySet();
  }

  private static String entry(Kind kind, String name) {
    return kind.key() + "/" + name + "//";
  }

  /** Takes all of a thing or none of it. */
  void take(Kind kind, String name, Job job) {
    String entry = entry(kind, name);
    if (takenBefore.contains(entry)) {
      report.tookBefore();
      return;
    }
    try {
      changes.addAll(job.changes());
      changes.add(Change.put(LEDGER + entry, name));
      taken.add(entry);
      report.took(kind, name);
    } catch (Unusable fault) {
      report.left(kind, name, fault);
    }
  }

  /** Whether this import or an earlier one took it. */
  boolean has(Kind kind, String name) {
    return taken.contains(entry(kind, name)) || takenBefore.contains(entry(kind, name));
  }

  /** The rest of each key in the saved game that starts so. */
  Set<String> saved(String prefix) {
    return store.read(prefix).join().keySet();
  }

  /** Refuses to overwrite what the saved game has of its own, unless that was asked for. */
  void checkFree(Kind kind, boolean occupied, Source source) throws Unusable {
    if (occupied && !(replace && kind.isReplaceable())) {
      throw new Unusable(
          source,
          "the saved game has its own already"
              + (kind.isReplaceable() ? "; 'crosswind import --replace' overwrites that" : ""));
    }
  }

  /**
   * The lines that are not blank. A file that is missing has none, and one that is unreadable is
   * reported.
   */
  List<Row> rows(Kind kind, Path file) {
    var rows = new ArrayList<Row>();
    try {
      List<String> lines =
          Files.notExists(file)
              ? List.of()
              : TextFiles.decode(TextFiles.readBytes(file)).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (!lines.get(i).isBlank()) {
          rows.add(new Row(lines.get(i).strip(), new Source(file.toString(), i + 1)));
        }
      }
    } catch (IOException e) {
      report.left(kind, file.getFileName().toString(), new Unusable(file, e));
    }
    return rows;
  }

  List<Row> records(Kind kind, Path file) {
    return rows(kind, file).stream().filter(row -> !row.isComment()).toList();
  }

  /** The files at any depth, in order. Folders that cannot be listed are reported. */
  List<Path> files(Kind kind, Path folder, Predicate<Path> passOver) {
    var files = new ArrayList<Path>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && passOver.test(inner)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (passOver.test(file)) {
              return FileVisitResult.CONTINUE;
            }
            if (attributes.isRegularFile()) {
              files.add(file);
            } else {
              report.left(
                  kind,
                  folder.relativize(file).toString(),
                  new Unusable(
                      file, "not a plain file, or more than " + MAX_DEPTH + " folders deep"));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!passOver.test(file)) {
              report.left(kind, String.valueOf(file.getFileName()), new Unusable(file, cause));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      if (!Files.notExists(folder)) {
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, visitor);
      }
    } catch (IOException e) {
      report.left(kind, String.valueOf(folder.getFileName()), new Unusable(folder, e));
    }
    Collections.sort(files);
    return files;
  }

  /** The same, less hidden files and what the C server left half written. */
  List<Path> files(Kind kind, Path folder) {
    return files(kind, folder, ImportBatch::isLitter);
  }

  static boolean isLitter(Path file) {
    String name = String.valueOf(file.getFileName());
    // A character's folder may have such an ending too.
    boolean halfWritten = name.endsWith(".savefile") || name.endsWith(".tmp");
    return name.startsWith(".") || (halfWritten && !Files.isDirectory(file));
  }
}
