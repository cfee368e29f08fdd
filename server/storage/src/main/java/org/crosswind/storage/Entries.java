package org.crosswind.storage;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.crosswind.content.Internal;
import org.crosswind.game.saves.Store;

/** The entries of a saved game or a backup, read one at a time so that any size fits in memory. */
@Internal
public interface Entries {
  /** Takes entries as they are read. */
  interface Sink {
    void accept(Entry entry) throws IOException;
  }

  /** Reads from the start each time. Only when it returns is the source known to be whole. */
  void forEach(Sink sink) throws IOException;

  static Entries of(Map<String, String> entries) {
    return sink -> {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        sink.accept(new Entry(entry.getKey(), entry.getValue()));
      }
    };
  }

  /** Those under a prefix, by their whole keys. Throws {@link Store.Damaged} if one is. */
  default NavigableMap<String, String> under(String prefix) throws IOException {
    var found = new TreeMap<String, String>();
    forEach(
        entry -> {
          if (entry.key().startsWith(prefix)) {
            if (entry.text() == null) {
              throw new Store.Damaged(entry.key());
            }
            found.put(entry.key(), entry.text());
          }
        });
    return found;
  }
}
