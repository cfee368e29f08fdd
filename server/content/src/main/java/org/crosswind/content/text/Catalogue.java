package org.crosswind.content.text;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Definitions by name, in the order they were first given. Letter case matters only to tell two
 * names apart.
 */
public final class Catalogue<T> {
  private final Map<String, T> exact = new LinkedHashMap<>();
  private final Map<String, T> folded = new HashMap<>();

  /** A later definition replaces an earlier one of the same name. */
  public Catalogue(Iterable<T> definitions, Function<T, String> name) {
    definitions.forEach(definition -> exact.put(name.apply(definition), definition));
    exact.forEach((key, definition) -> folded.putIfAbsent(Ascii.toLowerCase(key), definition));
  }

  public @Nullable T find(@Nullable String name) {
    if (name == null) {
      return null;
    }
    T found = exact.get(name);
    return found != null ? found : folded.get(Ascii.toLowerCase(name));
  }

  public Collection<T> all() {
    return Collections.unmodifiableCollection(exact.values());
  }
}
