package org.crosswind.game.players;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import org.crosswind.content.Internal;

/**
 * The character sheet: what is saved of a character besides its object, as lines of key and value.
 * Keys that no feature knows are kept. The rules use the typed keys of {@link SheetKeys}; the
 * methods that take a name are for reading a saved sheet, and for outside programs.
 */
public final class Sheet {
  private final Map<String, String> entries = new HashMap<>();
  private int revision;

  @Internal
  public <T> T get(SheetKey<T> key) {
    return key.parse(entries.get(key.name()));
  }

  /** Sets a value. Empty text removes the key. */
  @Internal
  public <T> void put(SheetKey<T> key, T value) {
    set(key.name(), key.write(value));
  }

  @Internal
  public void remove(SheetKey<?> key) {
    set(key.name(), "");
  }

  public String text(String key, String otherwise) {
    return entries.getOrDefault(key, otherwise);
  }

  public int number(String key, int otherwise) {
    String text = entries.get(key);
    return text == null ? otherwise : requireNonNullElse(Ints.tryParse(text), otherwise);
  }

  public boolean isOn(String key, boolean otherwise) {
    return number(key, otherwise ? 1 : 0) != 0;
  }

  /** The key is one word. Empty text removes it. */
  public void set(String key, String value) {
    String line = CharMatcher.javaIsoControl().replaceFrom(value, ' ').strip();
    String before = line.isEmpty() ? entries.remove(key) : entries.put(key, line);
    revision += line.equals(Strings.nullToEmpty(before)) ? 0 : 1;
  }

  public void set(String key, int value) {
    set(key, Integer.toString(value));
  }

  public void set(String key, boolean on) {
    set(key, on ? 1 : 0);
  }

  public int revision() {
    return revision;
  }

  public Map<String, String> snapshot() {
    return ImmutableSortedMap.copyOf(entries);
  }
}
