package org.crosswind.game.engine;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.time.Instant;
import org.crosswind.content.Internal;

/**
 * The arithmetic of a rate limit that allows a burst at once, and then one in each period. The
 * whole state of a bucket is the instant at which it is full again, which the caller keeps.
 */
@Internal
public record TokenBucket(int burst, Duration period) {
  /** How long until there is a token; zero if there is one now. */
  public Duration waitForToken(Instant fullAt, Instant now) {
    return Comparators.max(
        Duration.ZERO, Duration.between(now, fullAt).minus(period.multipliedBy(burst - 1L)));
  }

  /** When the bucket is full again if a token is taken now. */
  public Instant take(Instant fullAt, Instant now) {
    return Comparators.max(fullAt, now).plus(period);
  }

  /** When the bucket is full again if a token is given back. */
  public Instant giveBack(Instant fullAt) {
    return fullAt.minus(period);
  }
}
