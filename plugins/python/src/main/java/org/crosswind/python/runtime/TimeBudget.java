package org.crosswind.python.runtime;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosswind.python.limits.ScriptThread;
import org.jspecify.annotations.Nullable;

/**
 * Stops a script that runs too long or fills the heap. A {@link Watchdog} keeps count. Compiled
 * code looks at the budget in every loop, function and handler, and so do Jython's own loops and
 * waits.
 */
public final class TimeBudget implements AutoCloseable {
  /** How long a script that has been told to stop may go on, before it counts as stuck. */
  private static final Duration USUAL_GRACE = Duration.ofSeconds(10);

  /** What the game's thread is busy with. */
  public enum Activity {
    /** Counted, and safe to break off anywhere. */
    SCRIPT,
    /** A rule that a script called: counted, but never broken off. */
    GAME,
    /** Compiling, or waiting for a map: not the script's doing, so counted only if it goes on. */
    OTHER
  }

  private final Duration limit;
  private final Duration grace;
  private final Watchdog watchdog = new Watchdog();
  private volatile Consumer<String> whenStuck = reason -> {};
  private @Nullable WatchedRun current;

  public TimeBudget(Duration limit) {
    this(limit, USUAL_GRACE);
  }

  TimeBudget(Duration limit, Duration grace) {
    this.limit = limit;
    this.grace = grace;
  }

  /** Sets what is told, on another thread and with the reason, when a script cannot be stopped. */
  public void onStuck(Consumer<String> lastResort) {
    whenStuck = lastResort;
  }

  /** Gives the calling thread a whole budget. */
  void open(String script) {
    current = new WatchedRun(script, limit, grace, reason -> whenStuck.accept(reason));
    watchdog.watch(current);
  }

  void settle() {
    if (current != null) {
      watchdog.release(current);
      current = null;
    }
  }

  public <T extends @Nullable Object> T during(Activity inner, Supplier<T> work) {
    WatchedRun run = current;
    if (run == null || !run.isOnThisThread()) {
      return inner == Activity.SCRIPT ? work.get() : ScriptThread.unbroken(work);
    }
    Activity outer = run.become(inner);
    try {
      return work.get();
    } finally {
      run.become(outer);
    }
  }

  /** Whether the calling thread's script has been told to stop. */
  public boolean isSpent() {
    return ScriptThread.isStopping();
  }

  public void check() {
    ScriptThread.check();
  }

  /** Why the calling thread's script was broken off; null if it was not. */
  @Nullable String overrun() {
    ScriptThread self = isSpent() ? ScriptThread.current() : null;
    return self == null ? null : self.run().stopReason();
  }

  @Override
  public void close() {
    watchdog.close();
  }
}
