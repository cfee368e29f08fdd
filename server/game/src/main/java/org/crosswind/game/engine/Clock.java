package org.crosswind.game.engine;

import java.time.Duration;
import org.crosswind.world.GameTime;

/** Counts ticks. The count is saved, and is also the game's calendar. */
public final class Clock {
  public static final Duration TICK = Duration.ofMillis(120);

  /** A new hour of the game's day has begun. */
  public record HourStruck(GameTime time) {}

  /** Every player and object has had its turn in this tick. */
  public record Ticked(long tick) {}

  private final Events events;
  private long ticks;

  public Clock(Events events) {
    this.events = events;
  }

  public static long ticksIn(Duration duration) {
    return duration.dividedBy(TICK);
  }

  public long ticks() {
    return ticks;
  }

  public GameTime time() {
    return new GameTime(ticks);
  }

  public void advance() {
    set(ticks + 1);
  }

  public void set(long newTicks) {
    boolean newHour = newTicks / GameTime.TICKS_PER_HOUR != ticks / GameTime.TICKS_PER_HOUR;
    ticks = newTicks;
    if (newHour) {
      events.fire(new HourStruck(time()));
    }
  }
}
