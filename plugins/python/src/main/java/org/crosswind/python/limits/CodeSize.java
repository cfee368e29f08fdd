package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.ENTRY;

import java.util.function.Supplier;
import org.crosswind.content.Internal;
import org.python.core.Py;

/**
 * Bounds the code that one source compiles to. Jython repeats a finally block for each way out of
 * its try, so a few lines of them, nested, would compile for years.
 */
@Internal
public final class CodeSize {
  /** Far more than the JVM takes in one class, which is what a source becomes. */
  private static final int MAX_CALLS = 1_000_000;

  private static final ThreadLocal<int[]> CALLS = new ThreadLocal<>();

  private CodeSize() {}

  /** Runs the compiler, which raises MemoryError if it makes too much. */
  public static <T> T bounded(Supplier<T> compiler) {
    CALLS.set(new int[1]);
    try {
      return compiler.get();
    } finally {
      CALLS.remove();
    }
  }

  @Patch(at = ENTRY, of = "org/python/compiler/Code.invokevirtual")
  public static void countCall() {
    int[] calls = CALLS.get();
    if (calls != null && ++calls[0] > MAX_CALLS) {
      throw Py.MemoryError("too much code");
    }
  }
}
