package org.crosswind.storage;

import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The store on disk. One thread of its own does all the work, and a write is done only once it is
 * synced. While the disk fails, changes are kept in memory and tried again every second.
 */
public final class H2Store implements Store, AutoCloseable {
  /** The database's name in its folder. */
  public static final String FILE = "crosswind.mv.db";

  private static final Logger LOG = LoggerFactory.getLogger(H2Store.class);

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, new ThreadFactoryBuilder().setNameFormat("store").setDaemon(true).build());
  private final Intake intake = new Intake(() -> thread.execute(this::writeBatch));
  private final FolderLock lock;
  private final Database database;
  private final Tables tables;
  private volatile @Nullable IOException failure;

  /** When the oldest change came that the thread has taken and not saved. */
  private volatile @Nullable Long unsavedSince;

  private H2Store(FolderLock lock, Database database) throws IOException {
    this.lock = lock;
    this.database = database;
    tables = new Tables(database);
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** Opens the saved game in a folder, making both if need be. */
  public static H2Store open(Path folder) throws IOException {
    return open(folder, "file:");
  }

  static H2Store open(Path folder, String fileSystem) throws IOException {
    String file = folder.toAbsolutePath().resolve("crosswind").toString();
    if (file.contains(";")) {
      throw new IOException("the database cannot be kept under a path with a semicolon in it");
    }
    Files.createDirectories(folder);
    var lock = new FolderLock(folder);
    try {
      return new H2Store(lock, new Database(fileSystem + file));
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  @Override
  public CompletableFuture<Map<String, String>> read(String prefix) {
    return select(prefix, true);
  }

  /** The keys that {@link #read} would give, at less cost. */
  public CompletableFuture<Set<String>> keys(String prefix) {
    return select(prefix, false).thenApply(Map::keySet);
  }

  private CompletableFuture<Map<String, String>> select(String prefix, boolean bodies) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            var found = new TreeMap<String, String>();
            tables
                .read(prefix, bodies)
                .forEach((key, text) -> found.put(key.substring(prefix.length()), text));
            return found;
          } catch (IOException e) {
            throw new CompletionException(e);
          }
        },
        thread);
  }

  @Override
  public CompletableFuture<Void> write(List<Change> changes) {
    return intake.add(changes);
  }

  private void writeBatch() {
    Intake.Batch batch = intake.take();
    unsavedSince = requireNonNullElse(unsavedSince, batch.since());
    List<Change> changes = spelledOut(batch.changes());
    tables.remember(changes);
    if (failure == null) {
      try {
        if (!changes.isEmpty()) {
          tables.append(changes);
        }
        unsavedSince = null;
      } catch (IOException e) {
        LOG.error(
            "Cannot save the game: {}. Changes are kept in memory and tried again", e.getMessage());
        failure = e;
        retrySoon();
      }
    }
    if (failure != null) {
      batch.done().completeExceptionally(failure);
    } else {
      batch.done().complete(null);
      if (tables.isFoldDue()) {
        fold();
      }
    }
  }

  /** Turns snapshots into text. One that cannot be written must not cost all the others. */
  private static List<Change> spelledOut(List<Change> changes) {
    var plain = new ArrayList<Change>(changes.size());
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        try {
          plain.add(Change.put(put.key(), put.text().get()));
        } catch (RuntimeException | StackOverflowError e) {
          LOG.error("Cannot save {}, so it stays as it was", Printable.of(put.key()), e);
        }
      } else {
        plain.add(change);
      }
    }
    return plain;
  }

  private void fold() {
    try {
      tables.fold();
    } catch (IOException e) {
      LOG.warn("Cannot tidy the saved game, though nothing is lost: {}", e.getMessage());
    }
  }

  private void retrySoon() {
    var unused =
        thread.schedule(
            () -> {
              if (!catchUp()) {
                retrySoon();
              }
            },
            1,
            TimeUnit.SECONDS);
  }

  /** Tells whether everything is saved now. */
  private boolean catchUp() {
    if (failure != null) {
      try {
        tables.catchUp();
        unsavedSince = null;
        failure = null;
        LOG.info("Saving works again, and has caught up");
      } catch (IOException e) {
        failure = e;
      }
    }
    return failure == null;
  }

  /** The age of the oldest change that is not yet on disk, or zero. Any thread may ask. */
  public Duration lag() {
    Long taken = unsavedSince;
    Long oldest = taken != null ? taken : intake.waitingSince();
    return oldest == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - oldest);
  }

  /** Whether the last write failed. Any thread may ask. */
  public boolean isFailing() {
    return failure != null;
  }

  /** Why the last write failed, if it did. Any thread may ask. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure).map(IOException::getMessage);
  }

  /**
   * Finishes every write. If the disk will not take them, the whole game goes to a backup in the
   * system's temporary folder, and this throws.
   */
  @Override
  public void close() throws IOException {
    if (thread.isShutdown()) {
      return;
    }
    try (lock) {
      Optional<String> complaint = CompletableFuture.supplyAsync(this::finish, thread).join();
      if (complaint.isPresent()) {
        // After a signal the process may end before the caller can say anything.
        LOG.error("{}", complaint.get());
        throw new IOException(complaint.get());
      }
    }
  }

  private Optional<String> finish() {
    try {
      if (catchUp()) {
        fold();
        return Optional.empty();
      }
      return Optional.of(
          "The changes of the last "
              + lag().toSeconds()
              + " s could not be saved: "
              + failure().orElseThrow()
              + ". "
              + rescue());
    } finally {
      thread.shutdown();
      database.close();
    }
  }

  private String rescue() {
    Path file =
        Path.of(
            System.getProperty("java.io.tmpdir"), "crosswind-rescue-" + UUID.randomUUID() + ".gz");
    try {
      BackupFile.write(tables.read("", true), file);
      return "They are kept with the rest of the game. Once the disk works, and before starting the server, run: crosswind restore "
          + file;
    } catch (IOException e) {
      return "Nor could they be kept in " + file + ": " + e.getMessage();
    }
  }
}
