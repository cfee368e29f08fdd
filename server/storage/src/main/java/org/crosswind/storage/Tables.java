package org.crosswind.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.crosswind.game.saves.Change;
import org.jspecify.annotations.Nullable;

/**
 * The saved game as two tables. A checkpoint is one row of {@code journal}, however many entries it
 * changes. Now and then the journal is folded into {@code saved}, so an entry that changes with
 * every checkpoint is rewritten there only once in a hundred. Checkpoints are numbered, and the
 * journal has every one since the last fold.
 */
final class Tables {
  static final int MAX_JOURNAL_ROWS = 100;

  /** H2's file grows to ten or twenty times what is written between two folds. */
  private static final int MAX_JOURNAL_BYTES = 2 << 20;

  private final Database database;
  private final int format;
  private final SavedTable saved;
  private final Snapshots snapshots = new Snapshots();

  /** All that {@code saved} lacks: the journal, and whatever could not be written to it. */
  private final PendingChanges recent = new PendingChanges();

  private long folded;

  /** The last checkpoint that is known to be on the disk. */
  private long confirmed;

  /** The last number given out. A write that fails may still have landed. */
  private long numbered;

  /** Whether {@link #recent} has changes that the journal may lack. */
  private boolean behind;

  private @Nullable String journalFault;
  private int rows;
  private long bytes;

  /** Reads the journal that a crash left, as far as it is whole. It writes nothing. */
  Tables(Database database) throws IOException {
    this.database = database;
    format = database.ask(Migrations::version);
    saved = new SavedTable(database, hasChecksums());
    folded = hasChecksums() ? database.ask(Totals::read).checkpoint() : 0;
    confirmed = folded;
    try {
      if (format >= Migrations.FIRST_WITH_JOURNAL) {
        database.query(this::replay);
      }
    } catch (IOException e) {
      journalFault = String.valueOf(e.getMessage());
    }
    numbered = confirmed;
  }

  private void replay(Connection connection) throws SQLException, IOException {
    try (PreparedStatement select =
            connection.prepareStatement("SELECT changes FROM journal ORDER BY number");
        ResultSet row = select.executeQuery()) {
      while (row.next()) {
        byte[] entry = row.getBytes(1);
        remember(
            hasChecksums()
                ? JournalRow.read(confirmed + 1, entry)
                : JournalRow.readUnchecked(entry));
        confirmed += hasChecksums() ? 1 : 0;
        rows++;
        bytes += entry.length;
      }
    }
  }

  boolean isOutdated() {
    return format < Migrations.VERSION;
  }

  boolean hasChecksums() {
    return format >= Migrations.FIRST_WITH_CHECKSUMS;
  }

  /** Why the journal could not be read to its end, if so. */
  Optional<String> journalFault() {
    return Optional.ofNullable(journalFault);
  }

  long checkpoint() {
    return confirmed;
  }

  SavedTable saved() {
    return saved;
  }

  PendingChanges recent() {
    return recent;
  }

  /** The entries under a prefix. Nothing may be written while they are read. */
  Entries entries(String prefix, boolean bodies) {
    return sink -> new Cursor(saved, recent, prefix, bodies).forEachRemaining(sink);
  }

  /** The entries under a prefix as they are now, to be read while the game goes on. */
  Snapshots.Snapshot snapshot(String prefix) {
    return snapshots.open(new Cursor(saved, recent.copy(), prefix, true));
  }

  Snapshots snapshots() {
    return snapshots;
  }

  /** Makes changes visible to reads. */
  void remember(List<Change> changes) {
    changes.forEach(recent::add);
  }

  /** Makes changes durable that have been remembered. */
  void append(List<Change> changes) throws IOException {
    if (behind) {
      catchUp();
      return;
    }
    byte[] entry = JournalRow.write(numbered + 1, changes);
    if (entry.length > MAX_JOURNAL_BYTES && !snapshots.areOpen()) {
      catchUp();
      return;
    }
    behind = true;
    long number = ++numbered;
    database.change(
        connection -> {
          try (PreparedStatement insert =
              connection.prepareStatement("INSERT INTO journal VALUES (?, ?)")) {
            insert.setLong(1, number);
            insert.setBytes(2, entry);
            insert.executeUpdate();
          }
        });
    behind = false;
    confirmed = number;
    rows++;
    bytes += entry.length;
  }

  boolean isBehind() {
    return behind;
  }

  /** Makes everything durable that has been remembered, whatever became of earlier writes. */
  void catchUp() throws IOException {
    behind = true;
    foldAs(++numbered);
    behind = false;
  }

  /**
   * Carries on with what an earlier connection to the same game had in memory. Tells whether that
   * covers everything that this file lacks.
   */
  boolean takeOver(Tables earlier) {
    if (isOutdated() || confirmed < earlier.folded || confirmed > earlier.numbered) {
      return false;
    }
    remember(earlier.recent.changes());
    numbered = earlier.numbered;
    behind = true;
    return true;
  }

  boolean isFoldDue() {
    return (rows >= MAX_JOURNAL_ROWS || bytes >= MAX_JOURNAL_BYTES) && !snapshots.areOpen();
  }

  /** If it fails, it is not due again until the journal has grown by as much. */
  void fold() throws IOException {
    rows = 0;
    bytes = 0;
    if (confirmed > folded) {
      foldAs(confirmed);
      database.compact();
    }
  }

  private void foldAs(long number) throws IOException {
    snapshots.breakOff();
    List<Change> changes = recent.changes();
    database.change(
        connection -> {
          if (Totals.read(connection).checkpoint() < folded) {
            throw new IOException("the database has gone back to an earlier state");
          }
          SavedTable.apply(changes, false, number, connection);
          try (PreparedStatement empty = connection.prepareStatement("DELETE FROM journal")) {
            empty.executeUpdate();
          }
        });
    recent.clear();
    folded = number;
    confirmed = number;
    rows = 0;
    bytes = 0;
  }
}
