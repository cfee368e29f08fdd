package org.crosswind.content.text;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Definitions by name, in the order they were first given. Letter case matters only to tell two
 * names apart.
 */
public final class Catalogue<T> {
  private record Index<T>(Map<String, T> exact, Map<String, T> folded) {}

  private final Supplier<Index<T>> index;

  /** A later definition replaces an earlier one of the same name. */
  public Catalogue(Iterable<T> definitions, Function<T, String> name) {
    var fixed = new Index<T>(new LinkedHashMap<>(), new HashMap<>());
    definitions.forEach(definition -> fixed.exact.put(name.apply(definition), definition));
    fixed.exact.forEach(
        (key, definition) -> fixed.folded.putIfAbsent(Ascii.toLowerCase(key), definition));
    index = () -> fixed;
  }

  private Catalogue(Supplier<Index<T>> index) {
    this.index = index;
  }

  /** A catalogue that answers from whichever is current when it is asked. */
  public static <T> Catalogue<T> following(Supplier<Catalogue<T>> current) {
    return new Catalogue<>(() -> current.get().index.get());
  }

  public @Nullable T find(@Nullable String name) {
    if (name == null) {
      return null;
    }
    Index<T> now = index.get();
    T found = now.exact.get(name);
    return found != null ? found : now.folded.get(Ascii.toLowerCase(name));
  }

  /** The definitions as they are now. */
  public Collection<T> all() {
    return Collections.unmodifiableCollection(index.get().exact.values());
  }
}
