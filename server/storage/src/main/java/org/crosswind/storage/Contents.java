package org.crosswind.storage;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import org.crosswind.content.Internal;
import org.crosswind.game.accounts.Names;

/** Counts what is in a saved game or a backup, as its entries go by. */
@Internal
public final class Contents implements Entries.Sink {
  private final SortedSet<String> damaged = new TreeSet<>();
  private int entries;
  private long characters;

  @Override
  public void accept(Entry entry) {
    entries++;
    if (entry.key().startsWith(Names.CHARACTERS) && entry.key().endsWith("/sheet")) {
      characters++;
    }
    if (entry.isDamaged()) {
      damaged.add(entry.key());
    }
  }

  /** The same entries, which are counted here as they are read. */
  public Entries counting(Entries source) {
    return sink ->
        source.forEach(
            entry -> {
              accept(entry);
              sink.accept(entry);
            });
  }

  public int entries() {
    return entries;
  }

  public long characters() {
    return characters;
  }

  /** The keys of the damaged entries. */
  public SortedSet<String> damaged() {
    return Collections.unmodifiableSortedSet(damaged);
  }

  public boolean isWhole() {
    return damaged.isEmpty();
  }
}
