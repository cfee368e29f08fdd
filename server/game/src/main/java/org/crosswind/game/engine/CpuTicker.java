package org.crosswind.game.engine;

import com.google.common.base.Ticker;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * The CPU time of the one thread that reads it, to within a millisecond. It stands still while the
 * collector or another process has the processor.
 *
 * <p>Asking the system costs as much as a small request does, so between two such readings it goes
 * by the monotonic clock.
 */
public final class CpuTicker extends Ticker {
  private static final long READING_LASTS = Duration.ofMillis(1).toNanos();

  private final LongSupplier elapsed;
  private final LongSupplier cpu;
  private long readAt;
  private long reading;
  private long latest;

  CpuTicker(LongSupplier elapsed, LongSupplier cpu) {
    this.elapsed = elapsed;
    this.cpu = cpu;
    readAt = elapsed.getAsLong() - READING_LASTS;
  }

  /** Where Java cannot measure a thread, this is the monotonic clock. */
  public static Ticker create() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
        ? new CpuTicker(System::nanoTime, threads::getCurrentThreadCpuTime)
        : Ticker.systemTicker();
  }

  @Override
  public long read() {
    long now = elapsed.getAsLong();
    if (now - readAt >= READING_LASTS) {
      readAt = now;
      reading = cpu.getAsLong();
    }
    latest = Math.max(latest, reading + now - readAt);
    return latest;
  }
}
