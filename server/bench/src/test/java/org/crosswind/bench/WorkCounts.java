package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.Map;
import java.util.TreeMap;
import org.crosswind.game.engine.Events;

/** Counts of what a benchmark made happen, which show that its figures are those of real work. */
final class WorkCounts {
  private final Map<String, Long> counts = new TreeMap<>();

  synchronized void add(String what, long amount) {
    counts.merge(what, amount, Long::sum);
  }

  /** Counts every event of a kind from now on. */
  void count(String what, Events events, Class<?> kind) {
    add(what, 0);
    events.on(kind, event -> add(what, 1));
  }

  synchronized long of(String what) {
    return counts.getOrDefault(what, 0L);
  }

  synchronized void reset() {
    counts.replaceAll((what, count) -> 0L);
  }

  /** The counts. It fails if some part of the work never happened. */
  synchronized Map<String, Long> checked() {
    checkState(!counts.containsValue(0L), "some of the work never happened: %s", counts);
    return new TreeMap<>(counts);
  }

  void print() {
    var table = new Table("Work done", 28, "       count");
    checked().forEach((what, count) -> table.row(what, count));
  }
}
