package org.crosswind.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crosswind.game.saves.Change;
import org.jspecify.annotations.Nullable;

/**
 * Writes a whole database beside the old one and then puts it in its place. That is how a game is
 * begun, upgraded, restored and repaired, so a crash in any of them leaves the old file as it was.
 * The caller holds the folder's lock.
 */
final class NewDatabase {
  private static final String NAME = "crosswind.new.mv.db";
  private static final int BATCH_BYTES = 4 << 20;
  private static final int BATCH_ENTRIES = 10_000;

  private final Database database;
  private final long checkpoint;
  private final List<Change> batch = new ArrayList<>();
  private long bytes;
  private String greatestKey = "";

  /** Whether the keys of the batch ascend from all before. */
  private boolean allNew = true;

  private NewDatabase(Database database, long checkpoint) {
    this.database = database;
    this.checkpoint = checkpoint;
  }

  /**
   * Returns where the file that it replaces is kept, if there was one.
   *
   * @param keptAs how the name of that file in {@code backups/} starts, or null not to keep it
   */
  static Optional<Path> install(
      Path folder, String fileSystem, Entries entries, long checkpoint, @Nullable String keptAs)
      throws IOException {
    Path made = folder.resolve(NAME);
    Path target = folder.resolve(H2Store.FILE);
    Files.deleteIfExists(made);
    try {
      PrivateFiles.open(made).close();
      PrivateFiles.giveOwner(made, Files.exists(target) ? target : folder);
      var contents = new Contents();
      try (var database = new Database(made, fileSystem)) {
        new NewDatabase(database, checkpoint).fill(contents.counting(entries));
      }
      Optional<Path> kept =
          keptAs != null && Files.exists(target)
              ? Optional.of(new BackupFolder(folder).keep(target, keptAs))
              : Optional.empty();
      PrivateFiles.replace(made, target);
      new CheckpointFile(folder).noteClosed(checkpoint, contents.isWhole());
      return kept;
    } finally {
      Files.deleteIfExists(made);
    }
  }

  private void fill(Entries entries) throws IOException {
    database.change(Migrations::createTables);
    entries.forEach(
        entry -> {
          batch.add(entry.toChange());
          bytes += entry.size();
          if (entry.key().compareTo(greatestKey) > 0) {
            greatestKey = entry.key();
          } else {
            allNew = false;
          }
          if (bytes > BATCH_BYTES || batch.size() >= BATCH_ENTRIES) {
            flush();
          }
        });
    flush();
  }

  private void flush() throws IOException {
    database.change(connection -> SavedTable.apply(batch, allNew, checkpoint, connection));
    batch.clear();
    bytes = 0;
    allNew = true;
  }
}
