package org.crosswind.bench;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Measures how the cost of actions grows. Ten times the size should cost at most ten times as much.
 */
@CommandLine.Command(
    name = "scaling",
    description = "CPU per action at the usual size, and at 10 and 25 times that.")
final class Scaling implements Runnable {
  @Option(
      names = "--of",
      split = ",",
      description = "What to make large: ${COMPLETION-CANDIDATES}.")
  List<ScalingSetup.Axis> axes = List.of(ScalingSetup.Axis.values());

  @Option(names = "--times", split = ",", description = "Multiples of the usual size.")
  List<Integer> factors = List.of(1, 10, 25);

  @Option(
      names = "--millis",
      description =
          "How long each action is repeated for, in CPU time, once to warm up and once to measure.")
  int millis = 400;

  @Override
  public void run() {
    for (ScalingSetup.Axis axis : axes) {
      var costs = new LinkedHashMap<String, List<Object>>();
      var workDone = new LinkedHashMap<String, List<Object>>();
      measure(axis, axis.usual, new HashMap<>(), new HashMap<>());
      factors.forEach(factor -> measure(axis, factor * axis.usual, costs, workDone));
      var table =
          new Table(
              "CPU us, by " + axis.title,
              34,
              Stream.concat(
                      factors.stream()
                          .map(
                              factor ->
                                  Strings.padStart(Integer.toString(factor * axis.usual), 11, ' ')),
                      factors.stream().skip(1).map(factor -> "growth to x" + factor))
                  .toArray(String[]::new));
      costs.forEach((action, row) -> table.row(action, withGrowth(row)));
      workDone.forEach((what, row) -> table.row("(" + what + ")", row.toArray()));
    }
  }

  /** Adds the ratio of each cost to the one before it. */
  private static Object[] withGrowth(List<Object> costs) {
    return Stream.concat(
            costs.stream(),
            IntStream.range(1, costs.size())
                .mapToObj(i -> (double) costs.get(i) / (double) costs.get(i - 1)))
        .toArray();
  }

  private void measure(
      ScalingSetup.Axis axis,
      int size,
      Map<String, List<Object>> costs,
      Map<String, List<Object>> workDone) {
    try (var setup = new ScalingSetup(axis, size)) {
      setup.actions().forEach(action -> meanMicros(setup, action));
      for (ScalingSetup.Action action : setup.actions()) {
        costs
            .computeIfAbsent(action.name(), unused -> new ArrayList<>())
            .add(meanMicros(setup, action));
      }
      setup
          .work()
          .checked()
          .forEach(
              (what, count) ->
                  workDone.computeIfAbsent(what, unused -> new ArrayList<>()).add(count));
    }
  }

  private double meanMicros(ScalingSetup setup, ScalingSetup.Action action) {
    long end = Cpu.now() + millis * 1_000_000L;
    long nanos = 0;
    int runs = 0;
    do {
      nanos += setup.time(action);
      runs++;
    } while (Cpu.now() < end);
    return nanos / 1e3 / runs;
  }
}
