package org.crosswind.game.saves;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Where saved text is kept, by key. Calls return at once and take effect in the order they were
 * made.
 */
public interface Store {
  /** Every entry whose key starts with the prefix, under the rest of its key. */
  CompletableFuture<Map<String, String>> read(String prefix);

  /**
   * Makes all the changes or none. The result fails if they are not yet durable; they are then
   * kept, seen by reads, and tried again with the next write.
   */
  CompletableFuture<Void> write(List<Change> changes);
}
