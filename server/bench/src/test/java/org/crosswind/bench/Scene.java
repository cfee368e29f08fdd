package org.crosswind.bench;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** A situation that is kept going, to measure the game thread's CPU time per tick. */
abstract class Scene implements Runnable {
  @Option(names = "--warm-up", paramLabel = "TICKS", description = "Ticks that are not measured.")
  int warmUp = 1500;

  @Option(names = "--ticks", description = "Ticks that are measured.")
  int ticks = 1500;

  abstract void build(Troupe troupe);

  /** Gives orders and replaces losses before a tick. It is not timed. */
  abstract void direct(Troupe troupe);

  /** Ends what {@link #build} started. */
  void strike() {}

  @Override
  public final void run() {
    try (var troupe = new Troupe()) {
      build(troupe);
      play(troupe, warmUp);
      troupe.work.reset();
      Times times = play(troupe, ticks);
      var table = new Table("CPU ms per tick", 28, "mean", "median", "p99", "most");
      print(table, "rules", times.rules);
      print(table, "views", times.views);
      print(
          table,
          "both",
          IntStream.range(0, ticks).mapToDouble(i -> times.rules[i] + times.views[i]).toArray());
      troupe.work.prove();
    } finally {
      strike();
    }
  }

  private static final class Times {
    final double[] rules;
    final double[] views;

    Times(int ticks) {
      rules = new double[ticks];
      views = new double[ticks];
    }
  }

  private Times play(Troupe troupe, int count) {
    var times = new Times(count);
    for (int tick = 0; tick < count; tick++) {
      direct(troupe);
      times.rules[tick] = Cpu.of(troupe.stage::tick) / 1e6;
      times.views[tick] = Cpu.of(troupe::show) / 1e6;
      troupe.save();
      troupe.work.add("ticks", 1);
    }
    return times;
  }

  private static void print(Table table, String label, double[] millis) {
    Stats all = Stats.of(millis);
    table.row(
        label,
        all.mean(),
        Quantiles.median().compute(millis),
        Quantiles.percentiles().index(99).compute(millis),
        all.max());
  }
}
