package org.crosswind.bench;

/** The figures that {@link Comparison} takes from each run. */
enum Measure {
  CPU("CPU per tick, ms"),
  ON_TIME("Ticks on time, %"),
  GAP("Gap between ticks, 99th percentile, ms"),
  MEMORY("Peak memory, MB"),
  START("Start time, s"),
  STEPS("Steps per player per second"),
  TRAFFIC("kB received per player per second");

  final String title;

  Measure(String title) {
    this.title = title;
  }
}
