package org.crosswind.storage;

import java.io.IOException;
import java.util.Collection;

/** Goes through the entries under a prefix in the order of their keys, a page at a time. */
final class Cursor {
  private final SavedTable table;
  private final PendingChanges recent;
  private final String end;
  private final boolean bodies;
  private final boolean everything;
  private String from;
  private long keySum;

  /**
   * @param recent the changes that the table lacks. Neither may change while the cursor is in use.
   * @param bodies if false, only the keys are to be relied on
   */
  Cursor(SavedTable table, PendingChanges recent, String prefix, boolean bodies) {
    this.table = table;
    this.recent = recent;
    this.bodies = bodies;
    everything = prefix.isEmpty();
    from = prefix;
    end = PendingChanges.endOf(prefix);
  }

  boolean isDone() {
    return from.equals(end);
  }

  /**
   * A page may be empty although more follow. A reading of everything throws if a key is missing.
   */
  Collection<Entry> next() throws IOException {
    SavedTable.Page page = table.page(from, end, bodies);
    if (everything) {
      keySum += page.entries().keySet().stream().mapToLong(Checksums::ofKey).sum();
      if (page.until().equals(end)) {
        table.checkKeys(keySum);
      }
    }
    recent.overlay(from, page.until(), page.entries());
    from = page.until();
    return page.entries().values();
  }

  void forEachRemaining(Entries.Sink sink) throws IOException {
    while (!isDone()) {
      for (Entry entry : next()) {
        sink.accept(entry);
      }
    }
  }
}
