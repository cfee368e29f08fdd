package org.crosswind.python.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;

/**
 * The temporary file on which SQLite runs a database of the saved game. Only in a real file does
 * SQLite let one connection read while another has uncommitted changes.
 */
final class WorkingCopy {
  private static final String MAIN = "main";

  private final Path file;
  private boolean changed;

  /**
   * @param file an empty one
   */
  WorkingCopy(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  /** Copies a database file in, with whatever its write-ahead log holds. */
  void copyFrom(Path source) throws SQLException {
    try (SQLiteConnection connection = Sqlite.openExisting(file)) {
      Sqlite.run(connection, "PRAGMA synchronous = OFF");
      if (connection.getDatabase().restore(MAIN, source.toString(), null) != 0) {
        throw new SQLException(source + " is not a database that can be read");
      }
    }
  }

  void markChanged() {
    changed = true;
  }

  /**
   * What has been committed, as a file would hold it, if that may have changed since the last call
   * that succeeded.
   */
  byte @Nullable [] takeImage() throws SQLException {
    if (!changed) {
      return null;
    }
    try (SQLiteConnection connection = Sqlite.openExisting(file)) {
      Sqlite.run(connection, "PRAGMA synchronous = OFF");
      // Were the database locked or damaged, serialize would not say so.
      Sqlite.run(connection, "BEGIN");
      boolean isEmpty = Sqlite.number(connection, "PRAGMA page_count") == 0;
      byte[] image = isEmpty ? new byte[0] : connection.serialize(MAIN);
      changed = false;
      return image;
    }
  }

  void delete() throws IOException {
    for (String ending : List.of("", "-journal", "-wal", "-shm")) {
      Files.deleteIfExists(Path.of(file + ending));
    }
  }
}
