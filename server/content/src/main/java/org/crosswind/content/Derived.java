package org.crosswind.content;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once for each set of definitions. Any thread may ask for it. */
final class Derived<T> implements Supplier<T> {
  private record Result<T>(Definitions from, T value) {}

  private final Content content;
  private final Supplier<T> work;
  private volatile @Nullable Result<T> last;

  Derived(Content content, Supplier<T> work) {
    this.content = content;
    this.work = work;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // each reload makes a new set
  public T get() {
    Definitions now = content.definitions();
    Result<T> result = last;
    if (result == null || result.from != now) {
      result = new Result<>(now, work.get());
      last = result;
    }
    return result.value;
  }
}
