package org.crosswind.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * The versions of the database's format. Every released one can be read, and only the present one
 * is written: an older database is upgraded by copying its entries into a new file.
 */
final class Migrations {
  static final int FIRST_WITH_JOURNAL = 2;
  static final int FIRST_WITH_CHECKSUMS = 3;
  static final int VERSION = 3;

  /** The file is not damaged, but this server is too old for it. */
  static final class TooNew extends IOException {
    TooNew(int version) {
      super(
          "it has format "
              + version
              + " from a newer Crosswind, and this one reads up to "
              + VERSION
              + "; upgrade the server");
    }
  }

  private Migrations() {}

  static void createTables(Connection database) throws SQLException {
    try (Statement sql = database.createStatement()) {
      sql.execute(
          "CREATE TABLE saved (name VARCHAR PRIMARY KEY, body VARCHAR NOT NULL, checksum INT NOT NULL)");
      sql.execute("CREATE TABLE journal (number BIGINT PRIMARY KEY, changes VARBINARY NOT NULL)");
      sql.execute(
          "CREATE TABLE totals (id INT PRIMARY KEY, folded BIGINT NOT NULL, names BIGINT NOT NULL, checksum INT NOT NULL)");
      sql.execute("CREATE TABLE migrations (version INT PRIMARY KEY)");
      sql.execute("INSERT INTO migrations VALUES (" + VERSION + ")");
    }
    new Totals(0, 0).write(database);
  }

  static void refuseIfNewer(int version) throws TooNew {
    if (version > VERSION) {
      throw new TooNew(version);
    }
  }

  /** The number is checked against the tables, so that damage to it cannot switch checksums off. */
  static int version(Connection database) throws SQLException, IOException {
    if (!hasTable(database, "MIGRATIONS")) {
      throw new IOException("it holds no game");
    }
    try (Statement sql = database.createStatement();
        ResultSet row = sql.executeQuery("SELECT COALESCE(MAX(version), 0) FROM migrations")) {
      row.next();
      int version = row.getInt(1);
      refuseIfNewer(version);
      if (version < 1 || hasTable(database, "TOTALS") != (version >= FIRST_WITH_CHECKSUMS)) {
        throw new IOException("its tables are not those of its format, " + version);
      }
      return version;
    }
  }

  private static boolean hasTable(Connection database, String name) throws SQLException {
    return Database.session(database).getDatabase().getMainSchema().findTableOrView(null, name)
        != null;
  }
}
