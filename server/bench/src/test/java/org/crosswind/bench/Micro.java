package org.crosswind.bench;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Runs {@link HotPaths} under JMH. */
@CommandLine.Command(
    name = "micro",
    description = "JMH benchmarks of sight, map2 encoding and map parsing.")
final class Micro implements Callable<Integer> {
  @Option(
      names = "--seconds",
      description = "Iterations of one second, to warm up and again to measure.")
  int seconds = 5;

  @Override
  public Integer call() throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(HotPaths.class.getSimpleName())
                .forks(1)
                .shouldFailOnError(true)
                .warmupIterations(seconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(seconds)
                .measurementTime(TimeValue.seconds(1))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .build())
        .run();
    return 0;
  }
}
