package org.crosswind.bench;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/**
 * The base of benchmarks that keep a load going and measure the game thread's CPU time per tick.
 */
abstract class TickBenchmark implements Runnable {
  @Option(names = "--warm-up", paramLabel = "TICKS", description = "Ticks that are not measured.")
  int warmUp = 1500;

  @Option(names = "--ticks", description = "Ticks that are measured.")
  int ticks = 1500;

  abstract void build(GameHarness harness);

  /** Gives orders and replaces losses before a tick. It is not timed. */
  abstract void beforeTick(GameHarness harness);

  /** Ends what {@link #build} started. */
  void tearDown() {}

  @Override
  public final void run() {
    try (var harness = new GameHarness()) {
      build(harness);
      play(harness, warmUp);
      harness.work.reset();
      Times times = play(harness, ticks);
      var table = new Table("CPU ms per tick", 28, "mean", "median", "p99", "most");
      print(table, "rules", times.rules);
      print(table, "views", times.views);
      print(
          table,
          "both",
          IntStream.range(0, ticks).mapToDouble(i -> times.rules[i] + times.views[i]).toArray());
      harness.work.print();
    } finally {
      tearDown();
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

  private Times play(GameHarness harness, int count) {
    var times = new Times(count);
    for (int tick = 0; tick < count; tick++) {
      beforeTick(harness);
      times.rules[tick] = Cpu.of(harness.stage::tick) / 1e6;
      times.views[tick] = Cpu.of(harness::show) / 1e6;
      harness.save();
      harness.work.add("ticks", 1);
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
