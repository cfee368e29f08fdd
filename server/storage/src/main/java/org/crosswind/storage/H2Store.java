package org.crosswind.storage;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The store on disk. One thread of its own does all the work, in order, and a write is done only
 * once it is synced.
 */
public final class H2Store implements Store, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(H2Store.class);

  /**
   * We close the database ourselves, after the last checkpoint. Each commit is synced, so H2 may
   * reuse old space after a second rather than its usual 45.
   */
  private static final String OPTIONS =
      ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;RETENTION_TIME=1000;CACHE_SIZE=8192";

  private final String url;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setNameFormat("store").setDaemon(true).build());
  private final Backlog backlog = new Backlog();
  private @Nullable Connection connection;
  private volatile boolean failing;

  /** When each write that the thread has not finished was handed over, by the nanosecond clock. */
  private final Queue<Long> waiting = new ConcurrentLinkedQueue<>();

  /** When the oldest write that has failed was handed over. */
  private volatile long failedSince;

  private H2Store(String url) {
    this.url = url;
  }

  /** Opens the saved game in a folder, making both if need be. */
  public static H2Store open(Path folder) throws IOException {
    String file = folder.toAbsolutePath().resolve("crosswind").toString();
    if (file.contains(";")) {
      throw new IOException("the database cannot be kept under a path with a semicolon in it");
    }
    Files.createDirectories(folder);
    var store = new H2Store("jdbc:h2:file:" + file + OPTIONS);
    try {
      Migrations.apply(store.database());
      store.database().commit();
    } catch (SQLException e) {
      store.disconnect();
      throw new IOException(
          e.getErrorCode() == org.h2.api.ErrorCode.DATABASE_ALREADY_OPEN_1
              ? "another server is using it"
              : e.getMessage(),
          e);
    }
    return store;
  }

  private Connection database() throws SQLException {
    if (connection == null) {
      connection = DriverManager.getConnection(url);
      connection.setAutoCommit(false);
    }
    return connection;
  }

  /** H2 shuts a database after a failed write, so the next use starts from a new connection. */
  private void disconnect() {
    try (Connection old = connection) {
      connection = null;
      if (old != null && !old.isClosed()) {
        old.rollback();
      }
    } catch (SQLException e) {
      LOG.debug("Closing the database failed", e);
    }
  }

  @Override
  public CompletableFuture<Map<String, String>> read(String prefix) {
    return CompletableFuture.supplyAsync(
        () -> {
          var stored = new TreeMap<String, String>();
          try (PreparedStatement select =
              database()
                  .prepareStatement("SELECT name, body FROM saved WHERE name >= ? AND name < ?")) {
            try (ResultSet rows = bind(select, prefix, Backlog.endOf(prefix)).executeQuery()) {
              while (rows.next()) {
                stored.put(rows.getString(1), rows.getString(2));
              }
            }
          } catch (SQLException e) {
            disconnect();
            throw new CompletionException(e);
          }
          backlog.overlay(prefix, stored);
          var found = new TreeMap<String, String>();
          stored.forEach((key, text) -> found.put(key.substring(prefix.length()), text));
          return found;
        },
        thread);
  }

  @Override
  public CompletableFuture<Void> write(List<Change> changes) {
    long handedOver = System.nanoTime();
    waiting.add(handedOver);
    return CompletableFuture.runAsync(
        () -> {
          changes.forEach(backlog::add);
          try {
            commitBacklog();
          } catch (SQLException e) {
            disconnect();
            if (!failing) {
              failedSince = handedOver;
              LOG.error(
                  "Cannot save the game. Changes are kept in memory and tried again: {}",
                  Printable.of(String.valueOf(e.getMessage())));
            }
            failing = true;
            throw new CompletionException(e);
          } finally {
            waiting.remove();
          }
          if (failing) {
            LOG.info("Saving works again, and has caught up");
          }
          failing = false;
        },
        thread);
  }

  /** The age of the oldest change that is not yet on disk, or zero. Any thread may ask. */
  public Duration lag() {
    Long oldest = failing ? Long.valueOf(failedSince) : waiting.peek();
    return oldest == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - oldest);
  }

  /** Whether the last write failed. Any thread may ask. */
  public boolean isFailing() {
    return failing;
  }

  private void commitBacklog() throws SQLException {
    if (backlog.isEmpty()) {
      return;
    }
    Connection database = database();
    try (PreparedStatement delete =
            database.prepareStatement("DELETE FROM saved WHERE name >= ? AND name < ?");
        PreparedStatement merge =
            database.prepareStatement("MERGE INTO saved KEY (name) VALUES (?, ?)");
        Statement sync = database.createStatement()) {
      for (String prefix : backlog.erased()) {
        bind(delete, prefix, Backlog.endOf(prefix)).executeUpdate();
      }
      for (var entry : backlog.written().entrySet()) {
        bind(merge, entry.getKey(), entry.getValue()).executeUpdate();
      }
      database.commit();
      sync.execute("CHECKPOINT SYNC");
    }
    backlog.clear();
  }

  private static PreparedStatement bind(PreparedStatement statement, String first, String second)
      throws SQLException {
    statement.setString(1, first);
    statement.setString(2, second);
    return statement;
  }

  /** Finishes every write, and throws if anything is left unsaved. */
  @Override
  public void close() throws IOException {
    try {
      write(List.of()).join();
    } catch (CompletionException e) {
      throw new IOException(
          "the last changes could not be saved: " + Throwables.getRootCause(e).getMessage(), e);
    } finally {
      CompletableFuture.runAsync(this::disconnect, thread).join();
      thread.shutdown();
    }
  }
}
