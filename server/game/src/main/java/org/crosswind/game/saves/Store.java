package org.crosswind.game.saves;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Where saved text is kept, by key. Calls return at once. Writes take effect in the order they were
 * made, and a read sees every write that was made before it.
 */
public interface Store {
  /** Every entry whose key starts with the prefix, under the rest of its key. */
  CompletableFuture<Map<String, String>> read(String prefix);

  /**
   * Makes all the changes or none. The result fails if they are not yet durable; they are then
   * kept, seen by reads, and tried again. Writes that wait together may share one result.
   */
  CompletableFuture<Void> write(List<Change> changes);
}
