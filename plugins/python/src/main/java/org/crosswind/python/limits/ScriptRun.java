package org.crosswind.python.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyString;

/**
 * One run of a script, with the threads and processes that it starts. They are stopped together.
 */
@Internal
public final class ScriptRun {
  /** How many threads, and how many processes, one run may have at a time. */
  static final int MAX_CHILDREN = 100;

  /** How many runs in this JVM have been told to stop and have not yet ended. */
  private static final AtomicInteger STOPPING = new AtomicInteger();

  private final ScriptThread first = new ScriptThread(Thread.currentThread(), this);
  private final List<ScriptThread> started = new CopyOnWriteArrayList<>();
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final AtomicLong chargedMillis = new AtomicLong();
  private volatile @Nullable PyString reason;
  private boolean ended;

  /** Starts a run on the calling thread. */
  public ScriptRun() {
    first.enlist();
  }

  /** This is all that Jython's loops pay while every script behaves. */
  static boolean isAnyStopping() {
    return STOPPING.get() != 0;
  }

  /** The thread that the run began on. */
  public ScriptThread first() {
    return first;
  }

  /** Those of its threads that are still part of it. */
  public List<ScriptThread> threads() {
    forgetDeadThreads();
    var all = new ArrayList<>(started);
    if (first.isEnlisted()) {
      all.add(first);
    }
    return all;
  }

  public boolean hasStartedThreads() {
    return !started.isEmpty();
  }

  private void forgetDeadThreads() {
    List<ScriptThread> dead =
        started.stream()
            .filter(each -> each.thread().getState() == Thread.State.TERMINATED)
            .toList();
    started.removeAll(dead);
    dead.forEach(ScriptThread::leave);
  }

  void adopt(Thread thread) {
    forgetDeadThreads();
    if (started.size() >= MAX_CHILDREN) {
      throw Py.RuntimeError("a script may have " + MAX_CHILDREN + " threads at a time");
    }
    var child = new ScriptThread(thread, this);
    child.allowBreaks(true);
    child.enlist();
    started.add(child);
  }

  void adopt(Process process) {
    processes.removeIf(each -> !each.isAlive());
    if (processes.size() >= MAX_CHILDREN) {
      kill(process);
      throw Py.OSError("a script may have " + MAX_CHILDREN + " processes at a time");
    }
    processes.add(process);
  }

  /** Kills the processes that it started, and theirs. */
  public void killProcesses() {
    processes.forEach(ScriptRun::kill);
    processes.clear();
  }

  /** Goes by the handle, because the process itself would wait to close its streams. */
  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Counts a pause of the whole JVM that the script caused, which sampling would miss. */
  void charge(long millis) {
    chargedMillis.addAndGet(millis);
  }

  public long chargedMillis() {
    return chargedMillis.get();
  }

  /** From now on its threads raise wherever they are. Only the first reason counts. */
  public synchronized void stop(String why) {
    if (reason == null && !ended) {
      reason = Py.newString(why);
      STOPPING.incrementAndGet();
    }
  }

  /** Why it was told to stop; null if it was not. */
  public @Nullable String stopReason() {
    PyString why = reason;
    return why == null ? null : why.getString();
  }

  /** The text is ready-made, because making it takes a loop, which would raise again. */
  PyException stopSignal() {
    return new PyException(Py.BaseException, reason);
  }

  /** Lets go of all its threads. */
  public synchronized void end() {
    first.leave();
    started.forEach(ScriptThread::leave);
    if (!ended && reason != null) {
      STOPPING.decrementAndGet();
    }
    ended = true;
  }
}
