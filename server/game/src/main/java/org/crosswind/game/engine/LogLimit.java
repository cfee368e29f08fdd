package org.crosswind.game.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.crosswind.content.Internal;
import org.slf4j.Logger;

/**
 * A limit on one kind of log line that clients can cause at will: 100 at once, and then one a
 * second. The next line that is let through says how many were left out. Any thread may use it.
 */
@Internal
public final class LogLimit {
  private static final TokenBucket BUCKET = new TokenBucket(100, Duration.ofSeconds(1));

  private final Logger log;
  private final InstantSource clock;
  private Instant fullAt;
  private long leftOut;

  public LogLimit(Logger log) {
    this(log, InstantSource.system());
  }

  LogLimit(Logger log, InstantSource wallClock) {
    this.log = log;
    clock = SteadyClock.of(wallClock);
    fullAt = clock.instant();
  }

  /** Whether the caller may log a line now. */
  public synchronized boolean allows() {
    Instant now = clock.instant();
    if (!BUCKET.waitForToken(fullAt, now).isZero()) {
      leftOut++;
      return false;
    }
    fullAt = BUCKET.take(fullAt, now);
    if (leftOut > 0) {
      log.info("{} lines of the next one's kind were left out", leftOut);
      leftOut = 0;
    }
    return true;
  }
}
