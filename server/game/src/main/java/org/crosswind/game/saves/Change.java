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

  /**
   * Stands for an entry that could not be snapshotted. The store keeps the entry's {@link Part} as
   * it was, and reports it as unsaved until a later change replaces this one.
   */
  static Change failed(String key, Throwable fault) {
    return new Put(
        key,
        () -> {
          throw new IllegalStateException(fault);
        });
  }

  /**
   * Adds to a cut the changes that a snapshot gives, or a {@link #failed} one if it throws. Tells
   * whether it went well; if not, the saver should try again with the next cut.
   */
  static boolean attempt(String key, List<Change> cut, Supplier<List<Change>> snapshot) {
    try {
      cut.addAll(snapshot.get());
      return true;
    } catch (RuntimeException | StackOverflowError fault) {
      cut.add(failed(key, fault));
      return false;
    }
  }

  /** Puts each entry under the prefix: the reverse of {@link Store#read}. */
  static List<Change> putAll(String prefix, Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(entry -> put(prefix + entry.getKey(), entry.getValue()))
        .toList();
  }
}
