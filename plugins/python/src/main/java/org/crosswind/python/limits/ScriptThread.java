package org.crosswind.python.limits;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A thread that is running a script. It knows whether the thread may be broken off just now, and is
 * never interrupted when it may not: an interrupt closes any file channel that is in use.
 */
@Internal
public final class ScriptThread {
  private static final Map<Thread, ScriptThread> ALL = new ConcurrentHashMap<>();

  /** After each of the first few breaks, the library gets this long to run its finally blocks. */
  private static final long CLEAN_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final int CLEAN_UPS = 3;

  private final Thread thread;
  private final ScriptRun run;
  private boolean breakable;
  private boolean interrupted;
  private int breaks;
  private long nextBreak = System.nanoTime();

  ScriptThread(Thread thread, ScriptRun run) {
    this.thread = thread;
    this.run = run;
  }

  /** Null if the calling thread is not running a script. */
  public static @Nullable ScriptThread current() {
    return ALL.get(Thread.currentThread());
  }

  /** Whether the calling thread's script has been told to stop. */
  public static boolean isStopping() {
    ScriptThread self = ScriptRun.isAnyStopping() ? current() : null;
    return self != null && self.run.stopReason() != null;
  }

  /** Raises if the calling thread's script has been told to stop. The caller must be fit for it. */
  public static void check() {
    ScriptThread self = ScriptRun.isAnyStopping() ? current() : null;
    if (self != null && self.run.stopReason() != null) {
      self.countBreak();
      throw self.run.stopSignal();
    }
  }

  /** Does work on the calling thread that is neither interrupted nor broken off. */
  public static <T extends @Nullable Object> T unbroken(Supplier<T> work) {
    ScriptThread self = current();
    if (self == null) {
      return work.get();
    }
    boolean before = self.allowBreaks(false);
    try {
      return work.get();
    } finally {
      self.allowBreaks(before);
    }
  }

  public Thread thread() {
    return thread;
  }

  public ScriptRun run() {
    return run;
  }

  void enlist() {
    ALL.put(thread, this);
  }

  boolean isEnlisted() {
    return ALL.get(thread) == this;
  }

  /** The thread is no longer part of its run. */
  public void leave() {
    ALL.remove(thread, this);
  }

  /** Returns the setting from before. Once the thread runs, only it may call this. */
  public synchronized boolean allowBreaks(boolean allowed) {
    boolean before = breakable;
    breakable = allowed;
    if (interrupted && !allowed) {
      interrupted = false;
      var unused = Thread.interrupted();
    }
    return before;
  }

  /** Whether a stop has reached it. */
  public synchronized boolean wasBroken() {
    return breaks > 0;
  }

  /** Ends whatever wait it is in. This may block, while a channel that it is using closes. */
  public synchronized void interrupt() {
    if (isBreakDue()) {
      countBreak();
      interrupted = true;
      thread.interrupt();
    }
  }

  /** As {@link #check}, from some place inside Jython. */
  synchronized void poll() {
    if (run.stopReason() != null && isBreakDue()) {
      if (isLoadingClass()) {
        nextBreak = System.nanoTime() + CLEAN_UP_NANOS / 10;
      } else {
        countBreak();
        throw run.stopSignal();
      }
    }
  }

  private boolean isBreakDue() {
    return breakable && System.nanoTime() - nextBreak >= 0;
  }

  private synchronized void countBreak() {
    if (breaks < CLEAN_UPS) {
      breaks++;
      nextBreak = System.nanoTime() + CLEAN_UP_NANOS;
    }
  }

  /** A class or type that was left half made would stay so until the server restarts. */
  private static boolean isLoadingClass() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getMethodName().equals("<clinit>")
                            || frame.getClassName().equals("org.python.core.PyType$Registry")));
  }
}
