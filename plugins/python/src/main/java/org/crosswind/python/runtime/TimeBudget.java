package org.crosswind.python.runtime;

import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stops a script that runs too long. A watchdog counts the time in samples, so a pause of the whole
 * JVM is not held against the script. Compiled code looks at the budget in every loop, function and
 * handler.
 */
public final class TimeBudget implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TimeBudget.class);
  private static final long SAMPLE_MILLIS = 20;

  /** How long a script that is over its time gets to notice, before its thread is forced. */
  private static final long GRACE_MILLIS = 1000;

  /** What the game's thread is busy with. */
  public enum Activity {
    /** Counted, and safe to break off anywhere. */
    SCRIPT,
    /** A rule that a script called: counted, but never broken off. */
    GAME,
    /** Compiling, or waiting for a map: not the script's doing, so not counted. */
    OTHER
  }

  private final long limitMillis;
  private final ScheduledExecutorService watchdog =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("script-watchdog").setDaemon(true).build());
  private Activity activity = Activity.OTHER;
  private @Nullable Thread runner;
  private long usedMillis;
  private long processorNanos = -1;
  private boolean interrupted;
  private boolean watching;
  private boolean sampling;
  private volatile boolean spent;

  public TimeBudget(Duration limit) {
    limitMillis = limit.toMillis();
  }

  synchronized void watch() {
    watching = true;
  }

  /** The watchdog sleeps while no script runs. */
  private synchronized void sampleSoon() {
    sampling = watching && runner != null;
    if (sampling) {
      var unused =
          watchdog.schedule(
              () -> {
                sample();
                sampleSoon();
              },
              SAMPLE_MILLIS,
              TimeUnit.MILLISECONDS);
    }
  }

  /** Gives the calling thread a whole budget. */
  synchronized void open() {
    runner = Thread.currentThread();
    usedMillis = 0;
    if (!sampling) {
      sampleSoon();
    }
  }

  synchronized void settle() {
    runner = null;
    activity = Activity.OTHER;
    spent = false;
    if (interrupted) {
      interrupted = false;
      var unused = Thread.interrupted();
    }
  }

  public <T extends @Nullable Object> T during(Activity inner, Supplier<T> work) {
    Activity outer = become(inner);
    try {
      return work.get();
    } finally {
      become(outer);
    }
  }

  private synchronized Activity become(Activity next) {
    Activity before = activity;
    activity = next;
    if (interrupted && next != Activity.SCRIPT) {
      interrupted = false;
      var unused = Thread.interrupted();
    }
    return before;
  }

  public boolean isSpent() {
    return spent;
  }

  public void check() {
    if (spent) {
      throw new PyException(Py.BaseException, overrun());
    }
  }

  String overrun() {
    return "stopped after its time budget of " + limitMillis + " ms";
  }

  private synchronized void sample() {
    if (runner == null || activity == Activity.OTHER) {
      return;
    }
    usedMillis += sinceLastSample(runner);
    spent = usedMillis > limitMillis;
    if (spent && activity == Activity.SCRIPT) {
      interrupted = true;
      runner.interrupt();
      if (usedMillis > limitMillis + GRACE_MILLIS) {
        usedMillis = limitMillis;
        force(runner);
      }
    }
  }

  /**
   * A busy machine is not the script's fault either, so a thread that is ready to run is charged
   * mostly by the processor time it got.
   */
  @SuppressWarnings("deprecation") // Its successor needs Java 19.
  private long sinceLastSample(Thread thread) {
    long before = processorNanos;
    processorNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    long got = before < 0 ? SAMPLE_MILLIS : TimeUnit.NANOSECONDS.toMillis(processorNanos - before);
    return thread.getState() == Thread.State.RUNNABLE
        ? Longs.constrainToRange(got, SAMPLE_MILLIS / 4, SAMPLE_MILLIS)
        : SAMPLE_MILLIS;
  }

  /** The only way out of a loop inside the library, such as a runaway regular expression. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void force(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException e) {
      LOG.error(
          "A script is stuck inside a library call, and Java 20 and later cannot break it off");
    }
  }

  @Override
  public synchronized void close() {
    watching = false;
    watchdog.shutdownNow();
  }
}
