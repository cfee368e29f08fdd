package org.crosswind.python.runtime;

import static org.crosswind.python.runtime.Watchdog.SAMPLE_MILLIS;

import com.google.common.primitives.Longs;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.crosswind.content.text.Printable;
import org.crosswind.python.limits.Heap;
import org.crosswind.python.limits.ScriptRun;
import org.crosswind.python.limits.ScriptThread;
import org.crosswind.python.runtime.TimeBudget.Activity;
import org.python.core.Py;
import org.python.core.PyFrame;
import org.python.core.ThreadState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The time and memory that one run of a script has used. Time is counted in samples, so a pause of
 * the whole JVM is not held against the script.
 */
final class WatchedRun {
  private static final Logger LOG = LoggerFactory.getLogger(TimeBudget.class);

  /** How much compiling and waiting for maps is free. */
  private static final long FREE_MILLIS = 10_000;

  /** The game's own work gets this many times the grace, since it does come to an end. */
  private static final int GAME_PATIENCE = 6;

  /** A script that has allocated less since the heap was last measured is not what fills it. */
  private static final long NOTABLE_BYTES = 8 << 20;

  private final ScriptRun run = new ScriptRun();
  private final ThreadState python = Py.getThreadState();
  private final String script;
  private final Duration limit;
  private final Duration grace;
  private final Consumer<String> lastResort;
  private final AtomicBoolean interrupting = new AtomicBoolean();
  private volatile Activity activity = Activity.OTHER;
  private volatile boolean finished;

  // The rest belongs to the watchdog's thread.
  private long usedMillis;
  private long otherMillis;
  private double overdueMillis;
  private long processorNanos = -1;
  private long nextMeasure = -1;
  private boolean reported;

  /** Starts a run on the calling thread. */
  WatchedRun(String script, Duration limit, Duration grace, Consumer<String> lastResort) {
    this.script = script;
    this.limit = limit;
    this.grace = grace;
    this.lastResort = lastResort;
  }

  boolean isOnThisThread() {
    return run.first().thread().equals(Thread.currentThread());
  }

  /** Returns the activity from before. */
  Activity become(Activity next) {
    Activity before = activity;
    activity = next;
    run.first().allowBreaks(next == Activity.SCRIPT);
    return before;
  }

  /** Lets the first thread go, and tells whether that was the only one. */
  boolean finish() {
    finished = true;
    become(Activity.OTHER);
    run.first().leave();
    if (run.stopReason() != null) {
      run.killProcesses();
    }
    return !run.hasStartedThreads();
  }

  void end() {
    run.end();
  }

  /** Takes one sample, and tells whether there is still something to watch. */
  boolean sample(Executor interrupter) {
    List<ScriptThread> threads = run.threads();
    if (finished && threads.stream().noneMatch(each -> each.thread().isAlive())) {
      return false;
    } else if (run.stopReason() == null) {
      countTime();
      countMemory(threads);
      return true;
    }
    run.killProcesses();
    if (interrupting.compareAndSet(false, true)) {
      interrupter.execute(
          () -> {
            threads.forEach(ScriptThread::interrupt);
            interrupting.set(false);
          });
    }
    overdueMillis +=
        SAMPLE_MILLIS / (finished || activity == Activity.SCRIPT ? 1.0 : GAME_PATIENCE);
    return overdueMillis <= grace.toMillis() || giveUp();
  }

  private void countTime() {
    if (!finished) {
      long millis = sinceLastSample(run.first().thread());
      otherMillis += activity == Activity.OTHER ? millis : 0;
      usedMillis += activity != Activity.OTHER || otherMillis > FREE_MILLIS ? millis : 0;
      if (usedMillis + run.chargedMillis() > limit.toMillis()) {
        run.stop("stopped after its time budget of " + limit.toMillis() + " ms");
      }
    }
  }

  /**
   * A busy machine is not the script's fault either, so a thread that is ready to run is charged
   * mostly by the processor time it got.
   */
  private long sinceLastSample(Thread thread) {
    long before = processorNanos;
    processorNanos = threadFigures().getThreadCpuTime(id(thread));
    long got = before < 0 ? SAMPLE_MILLIS : TimeUnit.NANOSECONDS.toMillis(processorNanos - before);
    return thread.getState() == Thread.State.RUNNABLE
        ? Longs.constrainToRange(got, SAMPLE_MILLIS / 4, SAMPLE_MILLIS)
        : SAMPLE_MILLIS;
  }

  /** Only a full collection tells garbage from the rest, so it waits until one could matter. */
  private void countMemory(List<ScriptThread> threads) {
    long allocated =
        threads.stream()
            .mapToLong(each -> threadFigures().getThreadAllocatedBytes(id(each.thread())))
            .sum();
    if (nextMeasure < 0) {
      nextMeasure = allocated + NOTABLE_BYTES;
    } else if (allocated > nextMeasure && Heap.room() < 0) {
      long room = Heap.roomAfterCollecting(run);
      nextMeasure = allocated + Math.max(room, NOTABLE_BYTES);
      if (room < 0) {
        run.stop("stopped because it was using up the server's memory");
      }
    }
  }

  private static ThreadMXBean threadFigures() {
    return (ThreadMXBean) ManagementFactory.getThreadMXBean();
  }

  @SuppressWarnings("deprecation") // Its successor needs Java 19.
  private static long id(Thread thread) {
    return thread.getId();
  }

  /** Tells whether to go on trying, as is worthwhile while the game waits. */
  private boolean giveUp() {
    if (finished) {
      LOG.warn("A thread that {} started cannot be stopped", Printable.of(script));
      return false;
    }
    if (!reported) {
      reported = true;
      String reason =
          Printable.of("The script " + script + " is stuck" + place() + ", and cannot be stopped");
      LOG.error("{}", reason);
      lastResort.accept(reason);
    }
    return true;
  }

  /** The frames belong to the stuck thread, but it has not changed them for seconds. */
  private String place() {
    for (PyFrame frame = python.frame; frame != null; frame = frame.f_back) {
      if (ScriptFault.isScriptsOwn(frame)) {
        return " at " + frame.f_code.co_filename + ":" + frame.f_lineno;
      }
    }
    return "";
  }
}
