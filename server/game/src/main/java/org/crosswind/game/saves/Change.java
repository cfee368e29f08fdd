package org.crosswind.game.saves;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One change to the store. docs/saves.md lists the keys. */
public sealed interface Change {
  /**
   * @param text is called on the store's thread, so it may use only snapshots
   */
  record Put(String key, Supplier<String> text) implements Change {}

  /** Removes every key that starts with the prefix. */
  record Erase(String prefix) implements Change {}

  static Change put(String key, String text) {
    return new Put(key, () -> text);
  }

  /** Puts each entry under the prefix: the reverse of {@link Store#read}. */
  static List<Change> putAll(String prefix, Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(entry -> put(prefix + entry.getKey(), entry.getValue()))
        .toList();
  }
}
