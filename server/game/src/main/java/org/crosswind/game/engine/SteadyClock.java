package org.crosswind.game.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.crosswind.content.Internal;

/**
 * A clock for timeouts and rate limits, which never runs backwards. Its instants mean nothing
 * except in comparison with each other.
 */
@Internal
public final class SteadyClock implements InstantSource {
  private final InstantSource source;
  private Instant lastRead;
  private Instant now = Instant.EPOCH;

  private SteadyClock(InstantSource source) {
    this.source = source;
    lastRead = source.instant();
  }

  /**
   * For the system's clock this is the machine's monotonic one, which setting the time does not
   * move either way. Of any other clock it follows the steps forward.
   */
  public static InstantSource of(InstantSource wallClock) {
    return wallClock.equals(InstantSource.system())
        ? () -> Instant.EPOCH.plusNanos(System.nanoTime())
        : new SteadyClock(wallClock);
  }

  @Override
  public synchronized Instant instant() {
    Instant read = source.instant();
    if (read.isAfter(lastRead)) {
      now = now.plus(Duration.between(lastRead, read));
    }
    lastRead = read;
    return now;
  }
}
