package org.crosswind.game.saves;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.engine.Mailbox;
import org.jspecify.annotations.Nullable;

/**
 * Saves the game as a consistent cut: between two ticks every feature hands over snapshots of what
 * changed, and they go to the store in one transaction. Nothing can be half saved, such as a gift
 * that has left one player and not reached the other.
 */
public final class Checkpoints {
  /** Six ticks are 720 ms, which leaves the store the rest of a second. */
  public static final int INTERVAL = 6;

  /** A feature with something to save. */
  public interface Saver {
    /** Adds a change for whatever differs from the last cut. */
    void collect(List<Change> cut);
  }

  /** Someone waiting to hear whether a cut reached the disk. */
  public interface Waiter {
    void done(boolean durable);
  }

  private final Store store;
  private final Mailbox mailbox;
  private final List<Saver> savers = new ArrayList<>();

  /** A field, so that what was collected before a saver failed goes with the next cut. */
  private final List<Change> collected = new ArrayList<>();

  private List<Change> extra = new ArrayList<>();
  private List<Waiter> waiting = new ArrayList<>();
  private @Nullable CompletableFuture<Void> lastWrite;
  private boolean behind;

  public Checkpoints(Store store, Mailbox mailbox) {
    this.store = store;
    this.mailbox = mailbox;
  }

  public void add(Saver saver) {
    savers.add(saver);
  }

  /** Makes a change part of the next cut, after all that the savers add. */
  public void include(Change change) {
    extra.add(change);
  }

  /** Asks for a cut at the end of this tick. */
  public void hurry(Waiter waiter) {
    waiting.add(waiter);
  }

  public boolean isDue(long tick) {
    return tick % INTERVAL == 0 || !waiting.isEmpty() || !extra.isEmpty();
  }

  /** Takes the cut. Call it only between turns. */
  public void take() {
    savers.forEach(saver -> saver.collect(collected));
    var cut = new ArrayList<>(collected);
    collected.clear();
    cut.addAll(extra);
    List<Waiter> waiters = waiting;
    extra = new ArrayList<>();
    waiting = new ArrayList<>();
    if (!cut.isEmpty() || !waiters.isEmpty() || behind) {
      CompletableFuture<Void> write = store.write(cut);
      // Behind a stuck disk every cut has the same result, and listeners would pile up on it.
      if (write != lastWrite || !waiters.isEmpty()) {
        mailbox.then(
            mailbox.receive(write),
            done -> finished(waiters, true),
            failure -> finished(waiters, false));
      }
      lastWrite = write;
    }
  }

  private void finished(List<Waiter> waiters, boolean durable) {
    behind = !durable;
    waiters.forEach(waiter -> waiter.done(durable));
  }
}
