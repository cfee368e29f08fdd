package org.crosswind.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.game.saves.Store;

/**
 * Turns snapshots into text only when told to, because a server does that on the store's thread.
 */
final class DeferredStore implements Store {
  private final Store kept = new MemoryStore();
  private final List<Change> waiting = new ArrayList<>();

  @Override
  public CompletableFuture<Map<String, String>> read(String prefix) {
    catchUp();
    return kept.read(prefix);
  }

  @Override
  public CompletableFuture<Void> write(List<Change> changes) {
    waiting.addAll(changes);
    return CompletableFuture.allOf();
  }

  /** Returns how many changes were waiting. */
  int catchUp() {
    int changes = waiting.size();
    kept.write(waiting).join();
    waiting.clear();
    return changes;
  }

  /** Drops some of the waiting changes, and those that a later one replaces. */
  void forget(Predicate<Change> unwanted) {
    var later = new HashSet<String>();
    for (int i = waiting.size() - 1; i >= 0; i--) {
      if (unwanted.test(waiting.get(i))
          || (waiting.get(i) instanceof Change.Put put && !later.add(put.key()))) {
        waiting.remove(i);
      }
    }
  }
}
