package org.crosswind.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.crosswind.game.saves.Change;

/** The table {@code saved}, which has every entry as of the last fold, each with its checksum. */
final class SavedTable {
  private static final int PAGE_ROWS = 500;
  private static final int PAGE_BYTES = 1 << 20;

  /** After so many rows that H2 cannot read, the file is taken to be beyond reading. */
  private static final int MOST_UNREADABLE = 2000;

  /**
   * @param until the page has all entries whose keys sort before this
   */
  record Page(NavigableMap<String, Entry> entries, String until) {}

  private final Database database;
  private final boolean checksummed;
  private final Set<String> closed = new HashSet<>();
  private int unreadable;

  SavedTable(Database database, boolean checksummed) {
    this.database = database;
    this.checksummed = checksummed;
  }

  /** Whether H2 itself has failed to read a row, after which writing could make things worse. */
  boolean hasUnreadable() {
    return unreadable > 0;
  }

  /** Whether an entry that has been read was stored as damaged, so its damage is already known. */
  boolean isClosed(String key) {
    return closed.contains(key);
  }

  /**
   * The first entries of a range of keys. The keys come from the index and each row is looked up by
   * itself, so a row that cannot be read is known by name and costs no other.
   *
   * @param bodies if false, every text is empty
   */
  Page page(String from, String end, boolean bodies) throws IOException {
    var keys = new ArrayList<String>();
    database.query(connection -> keys.addAll(keys(connection, from, end, PAGE_ROWS)));
    var entries = new TreeMap<String, Entry>();
    long bytes = 0;
    for (String key : keys) {
      Entry entry = bodies ? entry(key) : new Entry(key, "");
      entries.put(key, entry);
      bytes += entry.size();
      if (bytes > PAGE_BYTES) {
        return new Page(entries, after(key));
      }
    }
    return new Page(entries, keys.size() < PAGE_ROWS ? end : after(keys.get(PAGE_ROWS - 1)));
  }

  /**
   * @param sum of {@link Checksums#ofKey} over every key that was found
   */
  void checkKeys(long sum) throws IOException {
    if (checksummed && sum != database.ask(Totals::read).keys()) {
      throw new IOException("its list of entries does not match its checksum");
    }
  }

  private static String after(String key) {
    return key + Character.MIN_VALUE;
  }

  private static List<String> keys(Connection connection, String from, String end, int most)
      throws SQLException {
    try (PreparedStatement select =
        connection.prepareStatement(
            "SELECT name FROM saved WHERE name >= ? AND name < ? ORDER BY name LIMIT ?")) {
      select.setString(1, from);
      select.setString(2, end);
      select.setInt(3, most);
      var keys = new ArrayList<String>();
      try (ResultSet row = select.executeQuery()) {
        while (row.next()) {
          keys.add(row.getString(1));
        }
      }
      return keys;
    }
  }

  private Entry entry(String key) throws IOException {
    try {
      return database.ask(connection -> select(connection, key));
    } catch (IOException failure) {
      // This throws if the fault is with the whole file and not with the row.
      database.query(connection -> {});
      if (++unreadable > MOST_UNREADABLE) {
        throw failure;
      }
      return new Entry(key, null);
    }
  }

  /** The name is selected last, because H2 then takes it from the row and not from the index. */
  private Entry select(Connection connection, String key) throws SQLException, IOException {
    try (PreparedStatement select =
        connection.prepareStatement(
            checksummed
                ? "SELECT body, checksum, name FROM saved WHERE name = ?"
                : "SELECT body, 0, name FROM saved WHERE name = ?")) {
      select.setString(1, key);
      try (ResultSet row = select.executeQuery()) {
        if (!row.next() || !key.equals(row.getString(3))) {
          throw new IOException("the index and the table disagree");
        }
        if (!checksummed) {
          return new Entry(key, row.getString(1));
        }
        Entry entry = Checksums.checked(key, row.getString(1), row.getInt(2));
        if (entry.isDamaged() && row.getInt(2) == Checksums.of(entry)) {
          closed.add(key);
        }
        return entry;
      }
    }
  }

  /**
   * Makes the changes, and notes in {@link Totals} that the table is now as of that checkpoint.
   *
   * @param allNew whether the keys are known not to be there, which saves looking for each
   */
  static void apply(List<Change> changes, boolean allNew, long checkpoint, Connection connection)
      throws SQLException, IOException {
    long keys = Totals.read(connection).keys();
    try (PreparedStatement delete =
            connection.prepareStatement("DELETE FROM saved WHERE name = ?");
        PreparedStatement update =
            connection.prepareStatement("UPDATE saved SET body = ?, checksum = ? WHERE name = ?");
        PreparedStatement insert =
            connection.prepareStatement(
                "INSERT INTO saved (body, checksum, name) VALUES (?, ?, ?)")) {
      for (Change change : changes) {
        if (change instanceof Change.Put put) {
          Entry entry = Entry.of(put);
          int checksum = Checksums.of(entry);
          if (allNew || store(entry, checksum, update) == 0) {
            store(entry, checksum, insert);
            keys += Checksums.ofKey(entry.key());
          }
        } else if (change instanceof Change.Erase erase) {
          String end = PendingChanges.endOf(erase.prefix());
          for (String key : keys(connection, erase.prefix(), end, Integer.MAX_VALUE)) {
            delete.setString(1, key);
            delete.executeUpdate();
            keys -= Checksums.ofKey(key);
          }
        }
      }
    }
    new Totals(checkpoint, keys).write(connection);
  }

  private static int store(Entry entry, int checksum, PreparedStatement statement)
      throws SQLException {
    statement.setString(1, requireNonNullElse(entry.text(), ""));
    statement.setInt(2, checksum);
    statement.setString(3, entry.key());
    return statement.executeUpdate();
  }
}
