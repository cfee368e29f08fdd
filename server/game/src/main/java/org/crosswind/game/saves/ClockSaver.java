package org.crosswind.game.saves;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import java.util.List;
import org.crosswind.game.engine.Clock;

/**
 * Keeps the calendar across restarts. It is saved once a game hour, so that an idle server leaves
 * the disk alone, and at shutdown.
 */
public final class ClockSaver implements Checkpoints.Saver {
  private static final String KEY = "world/clock";

  private final Clock clock;
  private long savedHour;

  public ClockSaver(Clock clock, Store store) {
    this.clock = clock;
    clock.set(
        requireNonNullElse(
            Longs.tryParse(store.read(KEY).join().getOrDefault("", "").strip()), 0L));
    savedHour = clock.time().hours();
  }

  public Change now() {
    return Change.put(KEY, Long.toString(clock.ticks()));
  }

  @Override
  public void collect(List<Change> cut) {
    if (clock.time().hours() != savedHour) {
      savedHour = clock.time().hours();
      cut.add(now());
    }
  }
}
