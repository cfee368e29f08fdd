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

  /** The longest of the last few parcels. */
  private long parcelNanos;

  BetweenTicks(Mailbox mailbox, LongSupplier nanoTime, DoubleConsumer collectIfFuller) {
    this.mailbox = mailbox;
    this.nanoTime = nanoTime;
    this.collectIfFuller = collectIfFuller;
  }

  /**
   * No letter is begun in the last third of the wait. A server that is behind still does one
   * parcel, and gives its letters a fifth of a tick.
   */
  void fill(long nextTick, long period) throws InterruptedException {
    if (left(nextTick) > period / 2) {
      collectIfFuller.accept(EARLY_FILL);
    }
    if (mailbox.hasParcel()) {
      runParcel();
    }
    long waitUntil = nextTick - period / 3;
    long workUntil = Math.max(waitUntil, nanoTime.getAsLong() + period / 5);
    boolean more = true;
    while (more && left(workUntil) > 0) {
      more =
          mailbox.runNext(0)
              || runParcelIfItFits(nextTick - period / 8)
              || mailbox.runNext(Math.max(0, left(waitUntil)));
    }
    if (left(nextTick) > period / 4) {
      collectIfFuller.accept(LATE_FILL);
    }
  }

  private boolean runParcelIfItFits(long deadline) {
    boolean fits = mailbox.hasParcel() && left(deadline) > parcelNanos;
    if (fits) {
      runParcel();
    }
    return fits;
  }

  private void runParcel() {
    long start = nanoTime.getAsLong();
    mailbox.runParcel();
    parcelNanos = Math.max(nanoTime.getAsLong() - start, parcelNanos - parcelNanos / 8);
  }

  private long left(long deadline) {
    return deadline - nanoTime.getAsLong();
  }
}
