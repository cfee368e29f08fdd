package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.AFTER;
import static org.crosswind.python.limits.Patch.Place.ENTRY;
import static org.crosswind.python.limits.Patch.Place.LOOP;

import org.jspecify.annotations.Nullable;

/** The places inside Jython at which a script that has been told to stop raises. */
public final class StopPoints {
  private StopPoints() {}

  @Patch(at = LOOP)
  public static void poll() {
    if (ScriptRun.isAnyStopping()) {
      pollThisThread();
    }
  }

  /**
   * Each line of Python, which covers the part of the library that is written in it, and the
   * methods that loops outside Jython call.
   */
  @Patch(
      at = ENTRY,
      of = {
        "org/python/core/PyFrame.setline",
        "org/python/core/WrappedIterIterator.hasNext",
        "org/python/core/PyTuple.hashCode",
        "org/python/core/PyObject.equals",
        "org/python/core/PyTuple.equals",
        "org/python/core/PyList.equals",
        "*.compare"
      })
  public static void pollOnEntry() {
    if (ScriptRun.isAnyStopping()) {
      pollThisThread();
    }
  }

  private static void pollThisThread() {
    ScriptThread self = ScriptThread.current();
    if (self != null) {
      self.poll();
    }
  }

  @Patch(at = AFTER, of = "org/python/core/FunctionThread.<init>")
  public static void adoptThread(Thread thread) {
    ScriptThread parent = ScriptThread.current();
    if (parent != null) {
      parent.run().adopt(thread);
    }
  }

  /** The library starts processes by calling Java from Python. */
  @Patch(at = AFTER, of = "java/lang/reflect/Method.invoke")
  public static void adoptProcess(@Nullable Object result) {
    if (result instanceof Process process) {
      ScriptThread parent = ScriptThread.current();
      if (parent != null) {
        parent.run().adopt(process);
      }
    }
  }
}
