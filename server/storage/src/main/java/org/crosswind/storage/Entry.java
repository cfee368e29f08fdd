package org.crosswind.storage;

import java.util.function.Supplier;
import org.crosswind.content.Internal;
import org.crosswind.game.saves.Change;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a saved game or a backup.
 *
 * @param text null if the entry is damaged. It is then copied as damaged, so that its character
 *     stays closed instead of coming back without its belongings.
 */
@Internal
public record Entry(String key, @Nullable String text) {
  /** The text of a change that puts a damaged entry. */
  private record NoText() implements Supplier<String> {
    @Override
    public String get() {
      throw new IllegalStateException("a damaged entry has no text");
    }
  }

  static Entry of(Change.Put put) {
    return new Entry(put.key(), put.text() instanceof NoText ? null : put.text().get());
  }

  Change toChange() {
    return text == null ? new Change.Put(key, new NoText()) : Change.put(key, text);
  }

  public boolean isDamaged() {
    return text == null;
  }

  /** Roughly the bytes that it takes. */
  int size() {
    return key.length() + (text == null ? 0 : text.length());
  }
}
