package org.crosswind.game.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The queue through which other threads hand work to the game's thread, which runs it between
 * ticks.
 */
public final class Mailbox implements Executor {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Queue<Runnable> longTasks = new ConcurrentLinkedQueue<>();
  private final Guard guard;

  public Mailbox(Guard guard) {
    this.guard = guard;
  }

  @Override
  public void execute(Runnable work) {
    tasks.add(work);
  }

  /** Runs the next piece of work, waiting so long for one, and tells whether there was any. */
  public boolean runNext(long nanos) throws InterruptedException {
    return run(tasks.poll(nanos, TimeUnit.NANOSECONDS));
  }

  /** Whether a long task is waiting. See {@link #receiveParcel}. */
  public boolean hasParcel() {
    return !longTasks.isEmpty();
  }

  public void runParcel() {
    run(longTasks.poll());
  }

  /** Runs work until there is none. */
  public void drain() {
    boolean more = true;
    while (more) {
      more = run(tasks.poll()) || run(longTasks.poll());
    }
  }

  private boolean run(@Nullable Runnable work) {
    if (work != null) {
      guard.run(TickTimes.Phase.MAIL, work);
    }
    return work != null;
  }

  /** Delivers another thread's result on the game's thread whether it is a success or a failure. */
  public <T> CompletableFuture<T> receive(CompletableFuture<T> elsewhere) {
    return elsewhere.whenCompleteAsync((result, failure) -> {}, this);
  }

  /**
   * As {@link #receive}, but for a long task (a parcel). What follows may take a good part of a
   * tick, so it waits until there is time.
   */
  public <T> CompletableFuture<T> receiveParcel(CompletableFuture<T> elsewhere) {
    return elsewhere.whenCompleteAsync((result, failure) -> {}, longTasks::add);
  }

  /**
   * Finishes a chain of work that ends on the game's thread. A fault in either callback is logged,
   * never lost.
   */
  public <T> void then(
      CompletableFuture<T> work, Consumer<T> success, Consumer<Throwable> failure) {
    var unused =
        work.whenComplete(
            (result, thrown) ->
                guard.run(
                    "a callback",
                    () -> {
                      if (thrown == null) {
                        success.accept(result);
                      } else {
                        failure.accept(
                            thrown instanceof CompletionException
                                ? requireNonNullElse(thrown.getCause(), thrown)
                                : thrown);
                      }
                    }));
  }
}
