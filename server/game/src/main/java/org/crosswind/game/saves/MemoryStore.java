package org.crosswind.game.saves;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** A store that lasts as long as the process, for games that need not be kept. */
public final class MemoryStore implements Store {
  private final NavigableMap<String, String> entries = new TreeMap<>();

  private SortedMap<String, String> under(String prefix) {
    return entries.subMap(prefix, prefix + Character.MAX_VALUE);
  }

  @Override
  public synchronized CompletableFuture<Map<String, String>> read(String prefix) {
    var found = new TreeMap<String, String>();
    under(prefix).forEach((key, text) -> found.put(key.substring(prefix.length()), text));
    return CompletableFuture.completedFuture(found);
  }

  @Override
  public synchronized CompletableFuture<Void> write(List<Change> changes) {
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        entries.put(put.key(), put.text().get());
      } else if (change instanceof Change.Erase erase) {
        under(erase.prefix()).clear();
      }
    }
    return CompletableFuture.allOf();
  }
}
