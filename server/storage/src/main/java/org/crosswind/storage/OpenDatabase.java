package org.crosswind.storage;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.h2.api.ErrorCode;

/** A folder's database that has been opened and checked, with nothing written to it. */
record OpenDatabase(Database database, Tables tables, Inspection found) {
  /** H2 starts a file with two headers of this size together. */
  private static final int HEADERS = 8192;

  /** Whether there is a database, or a sign that there has been one. */
  static boolean isExpected(Path folder) {
    return Files.exists(folder.resolve(H2Store.FILE))
        || new CheckpointFile(folder).exists()
        || !new BackupFolder(folder).automatic().isEmpty();
  }

  /**
   * Throws {@link DamagedGame} if it cannot be told which entries are damaged.
   *
   * @param expected the number of a checkpoint that is known to have been saved
   * @param asClosed see {@link Inspection#of}
   */
  static OpenDatabase of(Path folder, String fileSystem, long expected, boolean asClosed)
      throws IOException {
    Path file = folder.resolve(H2Store.FILE);
    if (!Files.exists(file)) {
      throw DamagedGame.missing(folder);
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    var database = new Database(file, fileSystem);
    try {
      if (Files.size(file) <= HEADERS) {
        throw new IOException("it has been cut to " + Files.size(file) + " bytes");
      }
      var tables = new Tables(database);
      return new OpenDatabase(
          database, tables, Inspection.of(database, tables, expected, asClosed));
    } catch (IOException e) {
      database.abandon();
      if (isInUse(e)) {
        throw new IOException("another program has " + H2Store.FILE + " open", e);
      }
      throw e instanceof Migrations.TooNew ? e : DamagedGame.beyondRepair(folder, e);
    }
  }

  private static boolean isInUse(IOException fault) {
    return Throwables.getCausalChain(fault).stream()
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1);
  }
}
