package org.crosswind.game.engine;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.crosswind.content.text.Printable;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Catches an exception in one turn or command so that it does not stop the game, and times the
 * work.
 */
public final class Guard {
  private static final Logger LOG = LoggerFactory.getLogger(Guard.class);

  private final Set<String> traced = new HashSet<>();
  private @Nullable Throwable firstFault;
  private long faults;
  private final TickTimes times;

  public Guard(TickTimes times) {
    this.times = times;
  }

  static String describe(Object subject) {
    return subject instanceof GameObject object
        ? object + " at " + object.location()
        : subject.toString();
  }

  public long faults() {
    return faults;
  }

  /**
   * @param subject what was acting, for the log
   */
  public void run(Object subject, Runnable work) {
    runOn(subject, unused -> work.run());
  }

  /** As {@link #run}, but passes the subject to the work, so that a loop needs only one lambda. */
  public <T> void runOn(T subject, Consumer<T> work) {
    long start = System.nanoTime();
    try {
      work.accept(subject);
    } catch (RuntimeException | StackOverflowError fault) {
      report(subject, fault);
    }
    times.note(subject, start);
  }

  /**
   * A fault that comes back every tick is logged with its trace once, and then only now and then.
   */
  public void report(Object subject, Throwable fault) {
    faults++;
    firstFault = firstFault == null ? fault : firstFault;
    String where = describe(subject);
    StackTraceElement[] trace = fault.getStackTrace();
    if (traced.add(fault.getClass().getName() + (trace.length == 0 ? "" : trace[0].toString()))) {
      LOG.error("Fault in {}", Printable.of(where), fault);
    } else if (faults < 100 || faults % 1000 == 0) {
      LOG.error("Fault {} in {}: {}", faults, Printable.of(where), Printable.of(fault.toString()));
    }
  }

  public @Nullable Throwable firstFault() {
    return firstFault;
  }
}
