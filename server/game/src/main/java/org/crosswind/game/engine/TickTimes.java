package org.crosswind.game.engine;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Measures the game thread's time by phase of the tick. It is only reported: no rule may depend on
 * it.
 */
public final class TickTimes {
  /** The parts of a tick, in order. */
  public enum Phase {
    /** What other threads handed in since the tick before: logins, loaded maps and the like. */
    MAIL,
    REQUESTS,
    CLOCK,
    PLAYERS,
    OBJECTS,
    TIMERS,
    FIGURES,
    DRAWING,
    VIEWS,
    LOOKAHEAD,
    SAVING;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }
  }

  /** A phase, turn or script, and how long it took. */
  public record Cost(String what, Duration took) {}

  private static final long NOTABLE_NANOS = Duration.ofMillis(20).toNanos();
  private static final int MOST_NOTED = 5;

  private final long[] current = new long[Phase.values().length];
  private final long[] total = new long[Phase.values().length];
  private final List<Cost> notable = new ArrayList<>();

  /** Counts the time since the start, by the nanosecond clock, and returns it. */
  public long note(Object subject, long start) {
    long took = System.nanoTime() - start;
    if (subject instanceof Phase phase) {
      current[phase.ordinal()] += took;
      total[phase.ordinal()] += took;
    } else if (took >= NOTABLE_NANOS && notable.size() < MOST_NOTED) {
      notable.add(new Cost(Guard.describe(subject), Duration.ofNanos(took)));
    }
    return took;
  }

  /** The time spent in a phase since the server started. */
  public Duration total(Phase phase) {
    return Duration.ofNanos(total[phase.ordinal()]);
  }

  public Duration thisTick() {
    return Duration.ofNanos(LongStream.of(current).sum());
  }

  /** This tick's longest phase, and then the turns and scripts that stood out. */
  public List<Cost> causes() {
    Phase longest =
        Collections.max(
            List.of(Phase.values()), Comparator.comparingLong(phase -> current[phase.ordinal()]));
    return Stream.concat(
            Stream.of(new Cost("phase " + longest, Duration.ofNanos(current[longest.ordinal()]))),
            notable.stream())
        .toList();
  }

  public void nextTick() {
    Arrays.fill(current, 0);
    notable.clear();
  }
}
