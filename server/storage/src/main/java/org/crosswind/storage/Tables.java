package org.crosswind.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.crosswind.game.saves.Change;

/**
 * The saved game as two tables. A checkpoint is one row of {@code journal}, however many entries it
 * changes. Now and then the journal is folded into {@code saved}, so an entry that changes with
 * every checkpoint is rewritten there only once in a hundred.
 */
final class Tables {
  static final int MAX_JOURNAL_ROWS = 100;

  /** H2's file grows to ten or twenty times what is written between two folds. */
  private static final int MAX_JOURNAL_BYTES = 2 << 20;

  private final Database database;

  /** All that {@code saved} lacks: the journal, and whatever could not be written to it. */
  private final Backlog recent = new Backlog();

  private long lastRow;
  private int rows;
  private long bytes;

  /** Brings the database up to date, and reads the journal that a crash left. */
  Tables(Database database) throws IOException {
    this.database = database;
    database.open(
        connection -> {
          Migrations.apply(connection);
          replay(connection);
        });
  }

  private void replay(Connection connection) throws SQLException, IOException {
    try (PreparedStatement select =
            connection.prepareStatement("SELECT number, changes FROM journal ORDER BY number");
        ResultSet row = select.executeQuery()) {
      while (row.next()) {
        lastRow = row.getLong(1);
        byte[] entry = row.getBytes(2);
        remember(ChangeCodec.read(new DataInputStream(new ByteArrayInputStream(entry))));
        rows++;
        bytes += entry.length;
      }
    }
  }

  /**
   * The entries under a prefix, by their whole keys.
   *
   * @param bodies if false, only the keys are to be relied on
   */
  NavigableMap<String, String> read(String prefix, boolean bodies) throws IOException {
    var stored = new TreeMap<String, String>();
    database.query(
        connection -> {
          try (PreparedStatement select =
                  connection.prepareStatement(
                      bodies
                          ? "SELECT name, body FROM saved WHERE name >= ? AND name < ?"
                          : "SELECT name, '' FROM saved WHERE name >= ? AND name < ?");
              ResultSet row = bind(select, prefix, Backlog.endOf(prefix)).executeQuery()) {
            while (row.next()) {
              stored.put(row.getString(1), row.getString(2));
            }
          }
        });
    recent.overlay(prefix, stored);
    return stored;
  }

  /** Makes changes visible to reads. */
  void remember(List<Change> changes) {
    changes.forEach(recent::add);
  }

  /** Makes changes durable that have been remembered. */
  void append(List<Change> changes) throws IOException {
    var entry = new ByteArrayOutputStream();
    ChangeCodec.write(changes, new DataOutputStream(entry));
    if (entry.size() > MAX_JOURNAL_BYTES) {
      fold();
      return;
    }
    database.change(
        connection -> {
          try (PreparedStatement insert =
              connection.prepareStatement("INSERT INTO journal VALUES (?, ?)")) {
            // A write that fails may still have landed, so its number is never used again.
            insert.setLong(1, ++lastRow);
            insert.setBytes(2, entry.toByteArray());
            insert.executeUpdate();
          }
        });
    rows++;
    bytes += entry.size();
  }

  /** Makes everything durable that has been remembered, whatever became of earlier writes. */
  void catchUp() throws IOException {
    append(recent.changes());
  }

  boolean isFoldDue() {
    return rows >= MAX_JOURNAL_ROWS || bytes >= MAX_JOURNAL_BYTES;
  }

  /** If it fails, it is not due again until the journal has grown by as much. */
  void fold() throws IOException {
    rows = 0;
    bytes = 0;
    List<Change> changes = recent.changes();
    if (!changes.isEmpty()) {
      database.change(connection -> fold(changes, connection));
      recent.clear();
      database.compact();
    }
  }

  private static void fold(List<Change> changes, Connection connection) throws SQLException {
    try (PreparedStatement delete =
            connection.prepareStatement("DELETE FROM saved WHERE name >= ? AND name < ?");
        PreparedStatement merge =
            connection.prepareStatement("MERGE INTO saved KEY (name) VALUES (?, ?)");
        PreparedStatement empty = connection.prepareStatement("DELETE FROM journal")) {
      for (Change change : changes) {
        if (change instanceof Change.Put put) {
          bind(merge, put.key(), put.text().get()).executeUpdate();
        } else if (change instanceof Change.Erase erase) {
          bind(delete, erase.prefix(), Backlog.endOf(erase.prefix())).executeUpdate();
        }
      }
      empty.executeUpdate();
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, String first, String second)
      throws SQLException {
    statement.setString(1, first);
    statement.setString(2, second);
    return statement;
  }
}
