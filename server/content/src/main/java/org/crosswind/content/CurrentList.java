package org.crosswind.content;

import com.google.common.collect.ForwardingList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Supplier;

/** A list that is whichever is current. An iterator or stream stays with the one it began on. */
final class CurrentList<T> extends ForwardingList<T> {
  private final Supplier<List<T>> current;

  CurrentList(Supplier<List<T>> current) {
    this.current = current;
  }

  @Override
  protected List<T> delegate() {
    return current.get();
  }

  @Override
  public Spliterator<T> spliterator() {
    return delegate().spliterator();
  }
}
