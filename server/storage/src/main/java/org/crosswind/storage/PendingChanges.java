package org.crosswind.storage;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.crosswind.game.saves.Change;

/**
 * A run of changes in which only the last to each key is kept. A later change to a key replaces an
 * earlier one, so however long the run, it holds no more than the saved game itself.
 */
final class PendingChanges {
  private final Set<String> erased = new LinkedHashSet<>();
  private final NavigableMap<String, Change.Put> written = new TreeMap<>();

  /** The first text that sorts after every key with this prefix. */
  static String endOf(String prefix) {
    return prefix + Character.MAX_VALUE;
  }

  void add(Change change) {
    if (change instanceof Change.Put put) {
      written.put(put.key(), put);
    } else if (change instanceof Change.Erase erase) {
      written.subMap(erase.prefix(), endOf(erase.prefix())).clear();
      erased.add(erase.prefix());
    }
  }

  /** The fewest changes with the same effect. Making them twice does no harm. */
  List<Change> changes() {
    var changes = new ArrayList<Change>(erased.size() + written.size());
    erased.forEach(prefix -> changes.add(new Change.Erase(prefix)));
    changes.addAll(written.values());
    return changes;
  }

  void clear() {
    erased.clear();
    written.clear();
  }

  PendingChanges copy() {
    var copy = new PendingChanges();
    copy.erased.addAll(erased);
    copy.written.putAll(written);
    return copy;
  }

  /** Turns what a range of keys held before these changes into what it holds after them. */
  void overlay(String from, String until, NavigableMap<String, Entry> stored) {
    erased.forEach(gone -> stored.subMap(gone, endOf(gone)).clear());
    written.subMap(from, until).forEach((key, put) -> stored.put(key, Entry.of(put)));
  }
}
