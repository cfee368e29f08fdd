package org.crosswind.game.saves;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Mailbox;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Saves the game in checkpoints: between two ticks every feature hands over snapshots of what
 * changed, and they go to the store in one transaction. Nothing can be half saved, such as a gift
 * that has left one player and not reached the other.
 */
public final class Checkpoints {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);

  /** Six ticks are 720 ms, which leaves the store the rest of a second. */
  public static final int INTERVAL = 6;

  /** A feature with something to save. */
  public interface Saver {
    /**
     * Adds a change for whatever differs from the last cut. With {@link Change#attempt}, a fault
     * costs one part and not the rest of the saver's work.
     */
    void collect(List<Change> cut);
  }

  /** Someone waiting to hear whether a cut reached the disk. */
  public interface Waiter {
    void done(boolean durable);
  }

  private final Store store;
  private final Mailbox mailbox;
  private final List<Saver> savers = new ArrayList<>();

  private List<Change> extra = new ArrayList<>();
  private List<Consumer<SaveResult>> waiting = new ArrayList<>();
  private @Nullable CompletableFuture<Void> lastWrite;
  private boolean behind;
  private volatile List<String> saverFaults = List.of();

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
    request(result -> waiter.done(result.isWhole()));
  }

  /** The same, for a caller who wants to know what was not saved. */
  public void request(Consumer<SaveResult> waiter) {
    waiting.add(waiter);
  }

  public boolean isDue(long tick) {
    return tick % INTERVAL == 0 || !waiting.isEmpty() || !extra.isEmpty();
  }

  /** Takes the cut. Call it only between turns. */
  public void take() {
    List<Change> cut = collect();
    cut.addAll(extra);
    List<Consumer<SaveResult>> waiters = waiting;
    extra = new ArrayList<>();
    waiting = new ArrayList<>();
    if (!cut.isEmpty() || !waiters.isEmpty() || behind) {
      CompletableFuture<Void> write = store.write(cut);
      // Behind a stuck disk every cut has the same result, and listeners would pile up on it.
      if (write != lastWrite || !waiters.isEmpty()) {
        mailbox.then(
            mailbox.receive(write),
            done -> finished(waiters, true),
            failure -> finished(waiters, failure instanceof Store.Incomplete));
      }
      lastWrite = write;
    }
  }

  /** A saver that fails costs no other its turn, and what it had collected is saved. */
  private List<Change> collect() {
    var cut = new ArrayList<Change>();
    var faults = new ArrayList<String>();
    for (Saver saver : savers) {
      try {
        saver.collect(cut);
      } catch (RuntimeException | StackOverflowError fault) {
        String text = saver.getClass().getSimpleName() + ": " + Printable.of(fault.toString());
        if (faults.size() >= saverFaults.size()) {
          LOG.error("Cannot save a feature's changes. {}", text, fault);
        }
        faults.add(text);
      }
    }
    saverFaults = List.copyOf(faults);
    return cut;
  }

  private void finished(List<Consumer<SaveResult>> waiters, boolean written) {
    behind = !written;
    SaveResult result = latest();
    waiters.forEach(waiter -> waiter.accept(result));
  }

  /** How saving stands, as far as the store has answered. */
  public SaveResult latest() {
    return new SaveResult(!behind, store.unsaved().keySet(), !saverFaults.isEmpty());
  }

  /** The savers that failed in the last cut, each with its fault. Any thread may ask. */
  public List<String> saverFaults() {
    return saverFaults;
  }

  /** Waits until the store has dealt with every cut so far. This is for the end of the game. */
  public SaveResult await(Duration patience) {
    try {
      Uninterruptibles.getUninterruptibly(store.write(List.of()), patience);
      behind = false;
    } catch (ExecutionException failure) {
      behind = !(failure.getCause() instanceof Store.Incomplete);
    } catch (TimeoutException stuck) {
      behind = true;
    }
    return latest();
  }
}
