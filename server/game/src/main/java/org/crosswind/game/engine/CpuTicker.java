package org.crosswind.game.engine;

import com.google.common.base.Ticker;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.crosswind.content.Internal;

/**
 * The CPU time of the one thread that reads it, to within a millisecond. It stands still while the
 * collector or another process has the processor, but counts the time in which the thread chose to
 * wait, as a script may.
 *
 * <p>Asking the system costs as much as a small request does, so between two such readings it goes
 * by the monotonic clock.
 */
@Internal
public final class CpuTicker extends Ticker {
  private static final long READING_LASTS = Duration.ofMillis(1).toNanos();

  private final LongSupplier elapsed;
  private final LongSupplier cpu;
  private final LongSupplier waits;
  private long readAt;
  private long cpuAtReading;
  private long waitsAtReading;
  private long reading;
  private long latest;

  /**
   * @param waits how often the thread has slept or waited
   */
  CpuTicker(LongSupplier elapsed, LongSupplier cpu, LongSupplier waits) {
    this.elapsed = elapsed;
    this.cpu = cpu;
    this.waits = waits;
    readAt = elapsed.getAsLong() - READING_LASTS;
  }

  /** Where Java cannot measure a thread, this is the monotonic clock. */
  public static Ticker create() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
        ? new CpuTicker(
            System::nanoTime,
            threads::getCurrentThreadCpuTime,
            () -> threads.getThreadInfo(Thread.currentThread().getId()).getWaitedCount())
        : Ticker.systemTicker();
  }

  @Override
  public long read() {
    long now = elapsed.getAsLong();
    if (now - readAt >= READING_LASTS) {
      long cpuNow = cpu.getAsLong();
      long passed = now - readAt;
      long used = Math.max(0, Math.min(passed, cpuNow - cpuAtReading));
      reading += passed - used > READING_LASTS / 4 && hasWaited() ? passed : used;
      readAt = now;
      cpuAtReading = cpuNow;
    }
    latest = Math.max(latest, reading + now - readAt);
    return latest;
  }

  private boolean hasWaited() {
    long before = waitsAtReading;
    waitsAtReading = waits.getAsLong();
    return waitsAtReading != before;
  }
}
