package org.crosswind.storage;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Brings a database up to the present schema. Add a step at the end; never change one that has been
 * released.
 */
final class Migrations {
  /**
   * Step n makes version n. H2 commits each change of structure by itself, so a step must be safe
   * to repeat after a crash.
   */
  private static final ImmutableList<String> STEPS =
      ImmutableList.of(
          "CREATE TABLE IF NOT EXISTS saved (name VARCHAR PRIMARY KEY, body VARCHAR NOT NULL)",
          "CREATE TABLE IF NOT EXISTS journal (number BIGINT PRIMARY KEY, changes VARBINARY NOT NULL)");

  static final int VERSION = STEPS.size();

  private Migrations() {}

  static void apply(Connection database) throws SQLException, IOException {
    try (Statement sql = database.createStatement()) {
      sql.execute("CREATE TABLE IF NOT EXISTS migrations (version INT PRIMARY KEY)");
      int version = version(sql);
      refuseIfNewer(version);
      for (; version < VERSION; version++) {
        sql.execute(STEPS.get(version));
        sql.execute("INSERT INTO migrations VALUES (" + (version + 1) + ")");
        database.commit();
      }
    }
  }

  static void refuseIfNewer(int version) throws IOException {
    if (version > VERSION) {
      throw new IOException(
          "it has format "
              + version
              + " from a newer Crosswind, and this one reads up to "
              + VERSION
              + "; upgrade the server");
    }
  }

  private static int version(Statement sql) throws SQLException {
    try (ResultSet row = sql.executeQuery("SELECT COALESCE(MAX(version), 0) FROM migrations")) {
      row.next();
      return row.getInt(1);
    }
  }
}
