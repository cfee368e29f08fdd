package org.crosswind.python.runtime;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that samples running scripts. It sleeps while there are none. */
final class Watchdog implements AutoCloseable {
  static final long SAMPLE_MILLIS = 20;

  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);

  private final ScheduledExecutorService sampler =
      Executors.newSingleThreadScheduledExecutor(named("script-watchdog"));

  /** An interrupt can block, and the count towards the last resort must go on meanwhile. */
  private final ExecutorService interrupter =
      Executors.newSingleThreadExecutor(named("script-interrupter"));

  private final List<WatchedRun> runs = new ArrayList<>();
  private boolean sampling;

  private static ThreadFactory named(String name) {
    return new ThreadFactoryBuilder().setNameFormat(name).setDaemon(true).build();
  }

  synchronized void watch(WatchedRun run) {
    runs.add(run);
    if (!sampling) {
      sampleSoon();
    }
  }

  /** Call it on the run's own thread, when that is done. Threads that it started stay watched. */
  void release(WatchedRun run) {
    if (run.finish()) {
      forget(run);
    }
  }

  private synchronized void forget(WatchedRun run) {
    runs.remove(run);
    run.end();
  }

  private synchronized List<WatchedRun> watched() {
    return List.copyOf(runs);
  }

  private synchronized void sampleSoon() {
    sampling = !runs.isEmpty() && !sampler.isShutdown();
    if (sampling) {
      var unused = sampler.schedule(this::sample, SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void sample() {
    try {
      for (WatchedRun run : watched()) {
        if (!run.sample(interrupter)) {
          forget(run);
        }
      }
    } catch (RejectedExecutionException closed) {
      LOG.debug("A script was still running when its game closed");
    } catch (RuntimeException e) {
      LOG.error("The watchdog of scripts failed", e);
    } finally {
      sampleSoon();
    }
  }

  @Override
  public synchronized void close() {
    sampler.shutdown();
    interrupter.shutdown();
    List.copyOf(runs).forEach(this::forget);
  }
}
