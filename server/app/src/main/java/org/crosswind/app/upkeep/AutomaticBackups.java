package org.crosswind.app.upkeep;

import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.crosswind.content.FileStamp;
import org.crosswind.content.Internal;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.BackupFolder;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.H2Store;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Backs up a running game at intervals, on a thread of its own, and deletes the oldest backups. */
@Internal
public final class AutomaticBackups implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(AutomaticBackups.class);

  /** A backup that is due waits so long after the start, when players are coming back. */
  private static final Duration AFTER_START = Duration.ofMinutes(1);

  private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("backup").setDaemon(true).build());
  private final H2Store store;
  private final AtomicLong written = new AtomicLong();
  private volatile @Nullable String failure;

  private record Plan(Path state, Duration interval, int count) {}

  public AutomaticBackups(H2Store store) {
    this.store = store;
  }

  /**
   * @param state the folder of the saved game
   * @param interval zero for no backups
   * @param count how many are kept
   */
  public void start(Path state, Duration interval, int count) {
    if (!interval.isZero()) {
      Optional<Duration> age =
          new BackupFolder(state)
              .automatic().stream()
                  .findFirst()
                  .map(
                      last ->
                          Duration.between(
                              FileStamp.of(last).modified().toInstant(), Instant.now()));
      schedule(new Plan(state, interval, count), firstWait(age, interval));
    }
  }

  /**
   * A server that restarts often neither goes without backups nor rotates the older ones away. A
   * backup from the future means that the clock was set back, so its age is not known.
   */
  static Duration firstWait(Optional<Duration> age, Duration interval) {
    Duration left =
        age.filter(known -> !known.isNegative()).map(interval::minus).orElse(Duration.ZERO);
    return Comparators.max(left, Comparators.min(AFTER_START, interval));
  }

  private void schedule(Plan plan, Duration wait) {
    try {
      var unused = thread.schedule(() -> backUp(plan), wait.toNanos(), TimeUnit.NANOSECONDS);
    } catch (RejectedExecutionException closed) {
      LOG.debug("The server has stopped, so no further backup is planned");
    }
  }

  private void backUp(Plan plan) {
    try {
      BackupFile.Written made = new BackupFolder(plan.state).rotate(store.entries(""), plan.count);
      if (made.contents().isWhole()) {
        LOG.info("Wrote {}. Characters in it: {}", made.file(), made.contents().characters());
        failure = null;
        written.incrementAndGet();
      } else {
        fail(
            "there is damage to "
                + DamagedGame.names(made.contents().damaged())
                + ". The rest is in "
                + made.file()
                + ". Stop the server and run: "
                + DamagedGame.repairCommand(plan.state));
      }
      schedule(plan, plan.interval);
    } catch (IOException | RuntimeException e) {
      if (!thread.isShutdown()) {
        fail(e instanceof IOException io ? StateOptions.reason(io) : e.toString());
        schedule(plan, Comparators.min(AFTER_FAILURE, plan.interval));
      }
    }
  }

  private void fail(String cause) {
    LOG.error("The automatic backup failed, and the earlier ones stay: {}", cause);
    failure = cause;
  }

  /** How many whole backups have been written since the start. Any thread may ask. */
  public long written() {
    return written.get();
  }

  /** Why the last backup failed, if it did. Any thread may ask. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** A backup that is under way is given up, and its file removed. */
  @Override
  public void close() {
    thread.shutdownNow();
    var unused = Uninterruptibles.awaitTerminationUninterruptibly(thread, Duration.ofSeconds(2));
  }
}
