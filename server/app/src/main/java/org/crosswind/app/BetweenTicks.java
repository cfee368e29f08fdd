package org.crosswind.app;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.crosswind.game.engine.Mailbox;

/**
 * Uses the time between two ticks for the mailbox's tasks and for collecting garbage, and leaves
 * what would delay the next tick.
 */
final class BetweenTicks {
  /**
   * How full the young space may be just after a tick, and just before one. The difference is room
   * to read the largest map in.
   */
  private static final double EARLY_FILL = 0.5;

  private static final double LATE_FILL = 0.95;

  private final Mailbox mailbox;
  private final LongSupplier nanoTime;
  private final DoubleConsumer collectIfFuller;

  /** How long the longest of the last few long tasks took. */
  private long longTaskNanos;

  BetweenTicks(Mailbox mailbox, LongSupplier nanoTime, DoubleConsumer collectIfFuller) {
    this.mailbox = mailbox;
    this.nanoTime = nanoTime;
    this.collectIfFuller = collectIfFuller;
  }

  /**
   * Runs tasks until the next tick is near: none starts in the last third of the wait. A server
   * that is behind still runs one long task, and gives the short ones a fifth of a tick.
   */
  void fill(long nextTick, long period) throws InterruptedException {
    if (left(nextTick) > period / 2) {
      collectIfFuller.accept(EARLY_FILL);
    }
    if (mailbox.hasParcel()) {
      runLongTask();
    }
    long waitUntil = nextTick - period / 3;
    long workUntil = Math.max(waitUntil, nanoTime.getAsLong() + period / 5);
    boolean more = true;
    while (more && left(workUntil) > 0) {
      more =
          mailbox.runNext(0)
              || runLongTaskIfItFits(nextTick - period / 8)
              || mailbox.runNext(Math.max(0, left(waitUntil)));
    }
    if (left(nextTick) > period / 4) {
      collectIfFuller.accept(LATE_FILL);
    }
  }

  private boolean runLongTaskIfItFits(long deadline) {
    boolean fits = mailbox.hasParcel() && left(deadline) > longTaskNanos;
    if (fits) {
      runLongTask();
    }
    return fits;
  }

  private void runLongTask() {
    long start = nanoTime.getAsLong();
    mailbox.runParcel();
    longTaskNanos = Math.max(nanoTime.getAsLong() - start, longTaskNanos - longTaskNanos / 8);
  }

  private long left(long deadline) {
    return deadline - nanoTime.getAsLong();
  }
}
