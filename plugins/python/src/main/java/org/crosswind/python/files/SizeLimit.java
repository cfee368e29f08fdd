package org.crosswind.python.files;

import java.sql.SQLException;
import java.util.function.LongSupplier;
import org.crosswind.content.text.TextFiles;
import org.sqlite.SQLiteConnection;

/**
 * Has SQLite refuse a write that would make a database too large for the saved game. Each open
 * connection has one.
 */
final class SizeLimit {
  private final SQLiteConnection connection;
  private final LongSupplier allowedBytes;
  private long appliedBytes = -1;
  private long scriptsOwnPages = Long.MAX_VALUE;

  SizeLimit(SQLiteConnection connection, LongSupplier allowedBytes) {
    this.connection = connection;
    this.allowedBytes = allowedBytes;
  }

  /**
   * Setting the limit takes a read lock, which a transaction would keep. So it is done ahead of
   * one, unless that failed or a pragma has undone it.
   */
  void before(SqlStatement statement, boolean inTransaction) throws SQLException {
    long wanted = allowedBytes.getAsLong();
    if (statement.isAny("SELECT", "COMMIT", "END", "ROLLBACK", "RELEASE")
        || wanted == appliedBytes
        || (inTransaction && (appliedBytes >= 0 || statement.isAny("BEGIN", "SAVEPOINT")))) {
      return;
    }
    try {
      apply(wanted, inTransaction);
    } catch (SQLException locked) {
      appliedBytes = -1;
      if (!statement.isAny("BEGIN", "SAVEPOINT")) {
        throw locked;
      }
    }
  }

  private void apply(long bytes, boolean inTransaction) throws SQLException {
    long pageSize = Sqlite.number(connection, "PRAGMA page_size");
    long pages = Math.max(1, Math.min(scriptsOwnPages, bytes / pageSize));
    // SQLite keeps the present size as the limit if that is more.
    if (Sqlite.number(connection, "PRAGMA max_page_count = " + pages) * pageSize
        > TextFiles.MAX_BYTES) {
      Sqlite.run(connection, "PRAGMA query_only = ON");
    }
    if (!inTransaction) {
      // The checkpoint is what makes it durable, so the game need not wait for the disk.
      Sqlite.run(connection, "PRAGMA synchronous = OFF");
    }
    appliedBytes = bytes;
  }

  void after(SqlStatement statement) throws SQLException {
    switch (statement.setting()) {
      case "MAX_PAGE_COUNT" -> {
        scriptsOwnPages = Sqlite.number(connection, "PRAGMA max_page_count");
        appliedBytes = -1;
      }
      case "PAGE_SIZE", "SYNCHRONOUS", "QUERY_ONLY" -> appliedBytes = -1;
      default -> appliedBytes = statement.isAny("VACUUM") ? -1 : appliedBytes;
    }
  }
}
