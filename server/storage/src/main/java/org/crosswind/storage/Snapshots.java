package org.crosswind.storage;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * The readings of one moment's game that are under way, as for a backup. Checkpoints go on into the
 * journal meanwhile, but it is not folded, so the table that they read stays as it was.
 */
final class Snapshots {
  /** A reader that asks for nothing for so long no longer holds up the folding. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Set<Snapshot> open = new HashSet<>();

  /** One reading. Like all else here, it is for the store's thread. */
  final class Snapshot {
    private final Cursor cursor;
    private long usedAt = System.nanoTime();

    private Snapshot(Cursor cursor) {
      this.cursor = cursor;
    }

    /** The next entries, or none at the end. */
    Collection<Entry> next() throws IOException {
      if (!open.contains(this)) {
        throw new IOException("the reading was broken off, as the server had to write; try again");
      }
      usedAt = System.nanoTime();
      Collection<Entry> page = Set.of();
      while (page.isEmpty() && !cursor.isDone()) {
        page = cursor.next();
      }
      return page;
    }

    void close() {
      open.remove(this);
    }
  }

  Snapshot open(Cursor cursor) {
    var snapshot = new Snapshot(cursor);
    open.add(snapshot);
    return snapshot;
  }

  boolean areOpen() {
    open.removeIf(snapshot -> System.nanoTime() - snapshot.usedAt > PATIENCE.toNanos());
    return !open.isEmpty();
  }

  /** Makes every reading fail, because the table is about to change. */
  void breakOff() {
    open.clear();
  }
}
