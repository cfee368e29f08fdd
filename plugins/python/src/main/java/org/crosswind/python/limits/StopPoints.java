package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.AFTER;
import static org.crosswind.python.limits.Patch.Place.ENTRY;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;
import static org.crosswind.python.limits.Patch.Place.LOOP;

import java.security.SecureRandom;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/** The places inside Jython at which a script that has been told to stop raises. */
@Internal
public final class StopPoints {
  private static final int RANDOM_STRIDE = 1 << 16;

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
        "org/python/core/PyTuple.getArray",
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

  /** For os.urandom, which makes only some megabytes a second. */
  @Patch(at = INSTEAD, of = "java/security/SecureRandom.nextBytes")
  public static void randomBytes(SecureRandom source, byte[] bytes) {
    for (int done = 0; done < bytes.length; done += RANDOM_STRIDE) {
      poll();
      byte[] part = new byte[Math.min(RANDOM_STRIDE, bytes.length - done)];
      source.nextBytes(part);
      System.arraycopy(part, 0, bytes, done, part.length);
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
