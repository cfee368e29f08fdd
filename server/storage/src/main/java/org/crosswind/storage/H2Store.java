package org.crosswind.storage;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Part;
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

  /** H2's name for the real file system. */
  static final String DISK = "file:";

  private static final Logger LOG = LoggerFactory.getLogger(H2Store.class);

  private interface Reading<T> {
    T from(Tables tables) throws IOException;
  }

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, new ThreadFactoryBuilder().setNameFormat("store").setDaemon(true).build());
  private final WriteQueue queue = new WriteQueue(() -> thread.execute(this::writeBatch));
  private final UnsavedParts unsaved = new UnsavedParts();
  private final NavigableSet<String> damaged;
  private final GameFolder folder;
  private final boolean writable;
  private volatile @Nullable IOException failure;

  /** When the oldest change came that the thread has taken and not saved. */
  private volatile @Nullable Long unsavedSince;

  private H2Store(Path path, String fileSystem, GameFolder.Use use) throws IOException {
    writable = use != GameFolder.Use.READ;
    folder = GameFolder.open(path, fileSystem, use);
    damaged = new ConcurrentSkipListSet<>(folder.found().damaged());
    if (writable) {
      var unused = thread.scheduleWithFixedDelay(this::everySecond, 1, 1, TimeUnit.SECONDS);
    }
  }

  /**
   * Opens the saved game in a folder, making both if there has been none. It checks the file first,
   * and throws {@link DamagedGame} for any damage that a repair has not dealt with.
   */
  public static H2Store open(Path folder) throws IOException {
    return open(folder, DISK);
  }

  static H2Store open(Path folder, String fileSystem) throws IOException {
    return new H2Store(folder, fileSystem, GameFolder.Use.PLAY);
  }

  /**
   * As {@link #open}, but players' own parts may be damaged, since the caller may be about to
   * replace them.
   */
  public static H2Store openToMend(Path folder) throws IOException {
    return new H2Store(folder, DISK, GameFolder.Use.MEND);
  }

  /** Whether the folder has a saved game, or signs that it has had one. */
  public static boolean hasBeenSavedIn(Path folder) {
    return OpenDatabase.isExpected(folder);
  }

  /** Opens a saved game of any format without touching its folder, which may be read-only. */
  public static H2Store openToRead(Path folder) throws IOException {
    return new H2Store(folder, DISK, GameFolder.Use.READ);
  }

  @Override
  public CompletableFuture<Map<String, String>> read(String prefix) {
    return reading(
        tables -> {
          var found = new TreeMap<String, String>();
          tables
              .entries(prefix, true)
              .forEach(
                  entry -> {
                    if (entry.text() == null) {
                      damaged.add(entry.key());
                      throw new Damaged(entry.key());
                    }
                    found.put(entry.key().substring(prefix.length()), entry.text());
                  });
          return found;
        });
  }

  /** The keys that {@link #read} would give, at less cost. */
  public CompletableFuture<Set<String>> keys(String prefix) {
    return reading(tables -> keys(tables, prefix, Optional::of));
  }

  @Override
  public CompletableFuture<SortedSet<String>> groups(String prefix, String separator) {
    return reading(
        tables ->
            keys(
                tables,
                prefix,
                rest ->
                    rest.contains(separator)
                        ? Optional.of(rest.substring(0, rest.indexOf(separator)))
                        : Optional.empty()));
  }

  private static SortedSet<String> keys(
      Tables tables, String prefix, Function<String, Optional<String>> wanted) throws IOException {
    var found = new TreeSet<String>();
    tables
        .entries(prefix, false)
        .forEach(
            entry -> wanted.apply(entry.key().substring(prefix.length())).ifPresent(found::add));
    return found;
  }

  /**
   * The entries under a prefix as one checkpoint left them, damaged ones too. They are read a page
   * at a time on the caller's thread, and checkpoints go on meanwhile.
   */
  public Entries entries(String prefix) {
    return sink -> {
      Snapshots.Snapshot snapshot = await(tables -> tables.snapshot(prefix));
      try {
        Collection<Entry> page;
        do {
          page = await(tables -> noteDamage(snapshot.next()));
          for (Entry entry : page) {
            sink.accept(entry);
          }
        } while (!page.isEmpty());
      } finally {
        var unused =
            onThread(
                () -> {
                  snapshot.close();
                  return true;
                });
      }
    };
  }

  private Collection<Entry> noteDamage(Collection<Entry> page) {
    page.stream().filter(Entry::isDamaged).forEach(entry -> damaged.add(entry.key()));
    return page;
  }

  private <T> T await(Reading<T> reading) throws IOException {
    try {
      return reading(reading).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    }
  }

  private <T> CompletableFuture<T> reading(Reading<T> reading) {
    return onThread(
        () -> {
          try {
            if (!folder.isDetached()) {
              folder.check();
            }
            return reading.from(folder.tables());
          } catch (IOException e) {
            folder.doubt();
            throw new CompletionException(e);
          }
        });
  }

  private <T> CompletableFuture<T> onThread(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, thread);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.failedFuture(new IOException("the saved game has been closed", e));
    }
  }

  @Override
  public CompletableFuture<Void> write(List<Change> changes) {
    checkState(writable, "the saved game was opened for reading");
    return queue.add(changes);
  }

  private void writeBatch() {
    WriteQueue.Batch batch = queue.take();
    unsavedSince = requireNonNullElse(unsavedSince, batch.since());
    List<Change> changes = unsaved.spellOut(batch.changes());
    folder.tables().remember(changes);
    forgetDamage(changes);
    if (failure == null) {
      save(changes);
    }
    if (failure != null) {
      batch.done().completeExceptionally(failure);
      return;
    }
    if (unsaved.holdsAnyOf(batch.changes())) {
      batch.done().completeExceptionally(new Incomplete("cannot save " + unsaved.names()));
    } else {
      batch.done().complete(null);
    }
    if (folder.tables().isFoldDue()) {
      fold();
    }
  }

  private void forgetDamage(List<Change> changes) {
    for (Change change : damaged.isEmpty() ? List.<Change>of() : changes) {
      if (change instanceof Change.Put put) {
        damaged.remove(put.key());
      } else if (change instanceof Change.Erase erase) {
        damaged.subSet(erase.prefix(), PendingChanges.endOf(erase.prefix())).clear();
      }
    }
  }

  /** Makes everything durable that has been remembered, of which these changes are the latest. */
  private void save(List<Change> changes) {
    try {
      folder.check();
      if (failure != null || folder.tables().isBehind() || !changes.isEmpty()) {
        if (failure != null) {
          folder.tables().catchUp();
        } else {
          folder.tables().append(changes);
        }
        // The file may have been replaced during the write.
        folder.check();
        if (folder.tables().isBehind()) {
          folder.tables().catchUp();
        }
        folder.confirm();
      }
      if (failure != null) {
        LOG.info("Saving works again, and has caught up");
      }
      unsavedSince = null;
      failure = null;
    } catch (IOException | RuntimeException e) {
      if (failure == null) {
        LOG.error(
            "Cannot save the game: {}. Changes are kept in memory and tried again", e.getMessage());
      }
      folder.doubt();
      unsavedSince = requireNonNullElse(unsavedSince, System.nanoTime());
      failure = e instanceof IOException io ? io : new IOException(e);
    }
  }

  /** It does not retry a failed write during a backup, because that would end the backup. */
  private void everySecond() {
    if (failure == null || !folder.tables().snapshots().areOpen()) {
      save(List.of());
    }
  }

  private void fold() {
    try {
      folder.tables().fold();
    } catch (IOException e) {
      folder.doubt();
      LOG.warn("Cannot tidy the saved game, though nothing is lost: {}", e.getMessage());
    }
  }

  @Override
  public Map<Part, String> unsaved() {
    return unsaved.causes();
  }

  /** The keys of the entries that are known to be damaged. Any thread may ask. */
  public List<String> damaged() {
    return List.copyOf(damaged);
  }

  /** The age of the oldest change that is not yet on disk, or zero. Any thread may ask. */
  public Duration lag() {
    Long taken = unsavedSince;
    Long oldest = taken != null ? taken : queue.waitingSince();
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
   * system's temporary folder, and this throws. It also throws if a part is {@link #unsaved}.
   */
  @Override
  public void close() throws IOException {
    if (thread.isShutdown()) {
      return;
    }
    try (folder) {
      Optional<String> complaint = CompletableFuture.supplyAsync(this::finish, thread).join();
      // Reads that were asked for meanwhile end before the database is closed under them.
      Uninterruptibles.awaitTerminationUninterruptibly(thread);
      if (complaint.isPresent()) {
        // After a signal the process may end before the caller can say anything.
        LOG.error("{}", complaint.get());
        throw new IOException(complaint.get());
      }
    }
  }

  private Optional<String> finish() {
    thread.shutdown();
    if (!writable) {
      return Optional.empty();
    }
    save(List.of());
    if (failure != null) {
      return Optional.of(
          "The changes of the last "
              + lag().toSeconds()
              + " s could not be saved: "
              + failure.getMessage()
              + ". "
              + rescue());
    }
    fold();
    if (!damaged.isEmpty()) {
      folder.doubt();
    }
    return unsaved.causes().isEmpty()
        ? Optional.empty()
        : Optional.of("The last changes to " + unsaved.names() + " could not be saved.");
  }

  private String rescue() {
    Path file =
        Path.of(
            System.getProperty("java.io.tmpdir"), "crosswind-rescue-" + UUID.randomUUID() + ".gz");
    try {
      BackupFile.write(folder.tables().entries("", true), file, file);
      return "They are kept with the rest of the game. Once the disk works, and before starting the server, run: crosswind restore "
          + file;
    } catch (IOException e) {
      return "Nor could they be kept in " + file + ": " + e.getMessage();
    }
  }
}
