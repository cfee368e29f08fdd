package org.crosswind.storage;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.crosswind.game.saves.Change;

/**
 * Changes that are not yet on disk. A later change to a key replaces an earlier one, so it stays
 * small however long the disk fails.
 */
final class Backlog {
  private final Set<String> erased = new LinkedHashSet<>();
  private final NavigableMap<String, String> written = new TreeMap<>();

  /** The first text that sorts after every key with this prefix. */
  static String endOf(String prefix) {
    return prefix + Character.MAX_VALUE;
  }

  void add(Change change) {
    if (change instanceof Change.Put put) {
      written.put(put.key(), put.text().get());
    } else if (change instanceof Change.Erase erase) {
      written.subMap(erase.prefix(), endOf(erase.prefix())).clear();
      erased.add(erase.prefix());
    }
  }

  /** Prefixes to erase before anything is written. */
  Set<String> erased() {
    return erased;
  }

  Map<String, String> written() {
    return written;
  }

  boolean isEmpty() {
    return erased.isEmpty() && written.isEmpty();
  }

  void clear() {
    erased.clear();
    written.clear();
  }

  /** Turns what the disk has under a prefix into what it will have. */
  void overlay(String prefix, NavigableMap<String, String> stored) {
    erased.forEach(gone -> stored.subMap(gone, endOf(gone)).clear());
    stored.putAll(written.subMap(prefix, endOf(prefix)));
  }
}
