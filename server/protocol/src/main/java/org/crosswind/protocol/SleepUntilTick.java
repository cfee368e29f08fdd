package org.crosswind.protocol;

import io.netty.channel.SelectStrategy;
import io.netty.util.IntSupplier;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.crosswind.game.engine.Clock;

/**
 * Lets the network's thread sleep until shortly before each tick. What players send waits for the
 * tick anyway, and waking for a packet costs several times more than reading it.
 */
final class SleepUntilTick implements SelectStrategy {
  /**
   * Time enough to wake, and then to read from the quarter of the clients that send something in a
   * tick.
   */
  private static final long LEAD = Duration.ofMillis(2).toNanos();

  private static final long LEAD_PER_CLIENT = 5_000;

  private static final long ALERT = Duration.ofSeconds(3).toNanos();

  private volatile long until = System.nanoTime();
  private volatile long alertUntil = until + ALERT;

  /** A tick is starting, and the next will follow after so long. */
  void nextTickIn(Duration period, int clients) {
    until =
        System.nanoTime()
            + Math.min(period.toNanos(), Clock.TICK.toNanos())
            - LEAD
            - clients * LEAD_PER_CLIENT;
  }

  /**
   * Keeps the thread awake for a while, because a client that is logging in is answered at once.
   */
  void rouse() {
    alertUntil = System.nanoTime() + ALERT;
  }

  @Override
  public int calculateStrategy(IntSupplier selectNow, boolean hasTasks) throws Exception {
    long now = System.nanoTime();
    if (hasTasks) {
      return selectNow.get();
    }
    if (until - now > 0 && now - alertUntil > 0) {
      LockSupport.parkNanos(until - now);
    }
    return SELECT;
  }
}
