package org.crosswind.game.saves;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.Internal;

/**
 * Where saved text is kept, by key. Calls return at once. Writes take effect in the order they were
 * made, and a read sees every write that was made before it.
 */
public interface Store {
  /** An entry does not match its checksum, or cannot be read from the disk. */
  @Internal
  final class Damaged extends IOException {
    public Damaged(String key) {
      super(Part.of(key) + " is damaged; 'crosswind repair' mends it");
    }
  }

  /** A write reached the disk, but for the parts that {@link #unsaved} names. */
  @Internal
  final class Incomplete extends IOException {
    public Incomplete(String message) {
      super(message);
    }
  }

  /**
   * Every entry whose key starts with the prefix, under the rest of its key. The result fails with
   * {@link Damaged} if one of them is.
   */
  CompletableFuture<Map<String, String>> read(String prefix);

  /**
   * Makes all the changes or none. The result fails if they are not yet durable; they are then
   * kept, seen by reads, and tried again. Writes that wait together may share one result. A part
   * that cannot be turned into text is the exception: it alone stays as it was, and the result
   * fails with {@link Incomplete}.
   */
  CompletableFuture<Void> write(List<Change> changes);

  /**
   * What the keys under a prefix have between it and the separator, each once: for instance the
   * names of all characters. It lets a caller read a large game one group at a time.
   */
  default CompletableFuture<SortedSet<String>> groups(String prefix, String separator) {
    return read(prefix)
        .thenApply(
            entries ->
                entries.keySet().stream()
                    .filter(key -> key.contains(separator))
                    .map(key -> key.substring(0, key.indexOf(separator)))
                    .collect(toCollection(TreeSet::new)));
  }

  /** The parts whose latest changes cannot be saved, each with the cause. Any thread may ask. */
  default Map<Part, String> unsaved() {
    return Map.of();
  }
}
