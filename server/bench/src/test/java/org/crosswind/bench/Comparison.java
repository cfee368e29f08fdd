package org.crosswind.bench;

import com.google.common.math.Quantiles;
import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Plays the same crowd on the C server and on Crosswind, each in a process of its own. */
@CommandLine.Command(
    name = "compare",
    description = "CPU, tick gaps, memory and start time of Crosswind and of Debian's C server.")
final class Comparison implements Callable<Integer> {
  /** Open files that a process needs besides one socket for each player. */
  private static final int SPARE_FILES = 200;

  @Option(names = "--players", description = "How many players walk about.")
  int players = 400;

  @Option(names = "--where", description = "Where they walk: ${COMPLETION-CANDIDATES}.")
  Walkers.Area area = Walkers.Area.TOWN;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Seconds of walking that are not measured.")
  int warmUp = 10;

  @Option(names = "--seconds", description = "Seconds of walking that are measured.")
  int seconds = 20;

  @Option(names = "--runs", description = "How many runs on each server to take the median of.")
  int runs = 3;

  @Option(names = "--alone", description = "Measure Crosswind only.")
  boolean alone;

  @Option(names = "--launcher", paramLabel = "FILE", description = "Crosswind's launcher.")
  Path launcher = Path.of(System.getProperty("bench.launcher", "crosswind"));

  @Option(names = "--c-server", paramLabel = "FILE", description = "The C server's program.")
  Path cServer = Path.of("/usr/sbin/crossfire-server");

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkSizes();
    var programs = new ArrayList<ServerProgram>();
    if (!alone) {
      programs.add(new CServer(cServer));
    }
    programs.add(new CrosswindLauncher(launcher));
    var results = new ArrayList<List<Map<Measure, Double>>>();
    programs.forEach(program -> results.add(new ArrayList<>()));
    for (int run = 1; run <= runs; run++) {
      for (int i = 0; i < programs.size(); i++) {
        System.err.printf("Run %d of %d: %s%n", run, runs, programs.get(i).title());
        results.get(i).add(play(programs.get(i)));
      }
    }
    printMedians(programs, results);
    if (!alone) {
      printRatio(results.get(0), results.get(1));
    }
    return 0;
  }

  private void checkSizes() {
    CannotRun.unless(
        players > 0 && seconds > 0 && runs > 0 && warmUp >= 0,
        "--players, --seconds and --runs must be at least 1, and --warm-up at least 0.");
    CannotRun.unless(
        alone || players <= CServer.MAX_PLAYERS,
        "The C server cannot hold more than about %d players. Add --alone.",
        CServer.MAX_PLAYERS);
    long files =
        ManagementFactory.getPlatformMXBean(UnixOperatingSystemMXBean.class)
            .getMaxFileDescriptorCount();
    CannotRun.unless(
        files - SPARE_FILES >= players,
        "A process may open only %d files, which is too few for %d players. Raise ulimit -n.",
        files,
        players);
  }

  private Map<Measure, Double> play(ServerProgram program)
      throws IOException, InterruptedException {
    var walkers = new Walkers(players, area);
    try (var server = new ServerProcess()) {
      server.start(program, walkers.maps());
      try {
        return walkers.play(server, Duration.ofSeconds(warmUp), Duration.ofSeconds(seconds));
      } catch (IOException | RuntimeException e) {
        throw server.failure("The run failed: " + e);
      }
    }
  }

  private void printMedians(
      List<ServerProgram> programs, List<List<Map<Measure, Double>>> results) {
    var table =
        new Table(
            "%d players, %s, median of %d".formatted(players, area, runs),
            40,
            programs.stream().map(ServerProgram::title).toArray(String[]::new));
    for (Measure measure : Measure.values()) {
      table.row(measure.title, results.stream().map(each -> median(each, measure)).toArray());
    }
  }

  private static double median(List<Map<Measure, Double>> results, Measure measure) {
    return Quantiles.median().compute(results.stream().map(run -> run.get(measure)).toList());
  }

  /** Each ratio is of two runs that were made one after the other. */
  private void printRatio(List<Map<Measure, Double>> theirs, List<Map<Measure, Double>> ours) {
    List<Double> ratios =
        IntStream.range(0, runs)
            .mapToObj(run -> theirs.get(run).get(Measure.CPU) / ours.get(run).get(Measure.CPU))
            .toList();
    new Table("CPU per tick", 40, "median", "least", "most")
        .row(
            "C server divided by Crosswind",
            Quantiles.median().compute(ratios),
            Collections.min(ratios),
            Collections.max(ratios));
  }
}
