package org.crosswind.python.limits;

import java.util.concurrent.TimeUnit;
import org.crosswind.content.Internal;
import org.python.core.Py;

/** How much of Java's heap a script may still take. The server ends if the heap runs out. */
@Internal
public final class Heap {
  /** The most that one string, list or buffer may take. */
  static final long MAX_VALUE_BYTES = 512 << 20;

  /** What is kept free for the game: this much, or an eighth of the heap if that is more. */
  private static final long MIN_RESERVE = 32 << 20;

  /** Jython copies a value once or twice while it makes it. */
  private static final int COPIES = 2;

  /** A value of up to this size is made without asking. */
  static final long SMALL = 1 << 20;

  private Heap() {}

  /** The bytes that are free above the reserve. Garbage counts as used. */
  public static long room() {
    Runtime java = Runtime.getRuntime();
    long used = java.totalMemory() - java.freeMemory();
    return java.maxMemory() - used - Math.max(MIN_RESERVE, java.maxMemory() / 8);
  }

  /** The same after a full collection, whose time is charged to the run. */
  public static long roomAfterCollecting(ScriptRun run) {
    long start = System.nanoTime();
    System.gc();
    run.charge(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    return room();
  }

  /** Raises MemoryError if the calling script may not make a value of this size. */
  public static void require(long bytes) {
    if (bytes > SMALL) {
      requireLarge(bytes);
    }
  }

  private static void requireLarge(long bytes) {
    if (bytes > MAX_VALUE_BYTES) {
      throw Py.MemoryError("one value may take " + (MAX_VALUE_BYTES >> 20) + " MB");
    }
    ScriptThread self = ScriptThread.current();
    if (self != null && bytes * COPIES > room()) {
      self.poll();
      if (bytes * COPIES > roomAfterCollecting(self.run())) {
        throw Py.MemoryError("the server has no room for a value of " + (bytes >> 20) + " MB");
      }
    }
  }
}
