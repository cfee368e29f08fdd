package org.crosswind.python;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.game.engine.Clock;
import org.crosswind.python.runtime.ScriptFault;
import org.jspecify.annotations.Nullable;

/** How long each script has taken, and whether it must rest for having overrun too often. */
final class ScriptTimes {
  /**
   * A script that overruns so many times running is left out for {@link #REST}, or until its file
   * changes.
   */
  private static final int STRIKES = 3;

  private static final long REST = Clock.ticksIn(Duration.ofMinutes(5));

  /** The figures of one script. */
  static final class Tally {
    long runs;
    long faults;
    long nanos;
    long longestNanos;
    private int overruns;
    private long restsUntil;
    private long restingVersion;

    void add(long took, @Nullable ScriptFault fault, long tick, Path file) {
      runs++;
      nanos += took;
      longestNanos = Math.max(longestNanos, took);

      overruns = fault != null && fault.overran() ? overruns + 1 : 0;
      if (overruns >= STRIKES) {
        restsUntil = tick + REST;
        restingVersion = file.toFile().lastModified();
      }
    }

    boolean isResting(long tick, Path file) {
      return tick < restsUntil && file.toFile().lastModified() == restingVersion;
    }
  }

  private final Map<String, Tally> byScript = new HashMap<>();

  Tally of(String script) {
    return byScript.computeIfAbsent(script, unused -> new Tally());
  }

  /** The most costly first. */
  List<Map.Entry<String, Tally>> ranked() {
    return byScript.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().nanos))
        .toList();
  }

  void clear() {
    byScript.clear();
  }
}
