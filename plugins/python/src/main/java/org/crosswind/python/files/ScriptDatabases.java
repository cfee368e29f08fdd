package org.crosswind.python.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.python.runtime.TimeBudget;
import org.python.core.Py;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The database files that scripts have open. One under the local folder runs in memory, and is
 * saved with each checkpoint as any other file is.
 */
public final class ScriptDatabases implements Checkpoints.Saver, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScriptDatabases.class);
  private static final String MEMORY = ":memory:";

  private final ScriptFiles files;
  private final TimeBudget budget;
  private final Map<String, ScriptDatabase> open = new HashMap<>();

  public ScriptDatabases(ScriptFiles files, TimeBudget budget) {
    this.files = files;
    this.budget = budget;
  }

  /** Loads SQLite itself, which takes a moment. Any thread may call this. */
  public void warmUp() {
    try (ScriptDatabase trial = temporary()) {
      trial.execute("SELECT 1", Py.EmptyTuple);
    } catch (SQLException e) {
      LOG.warn("SQLite could not be loaded, so scripts that use sqlite3 will fail", e);
    }
  }

  ScriptDatabase temporary() throws SQLException {
    return new ScriptDatabase(MEMORY, budget);
  }

  /** All connections to one file share one database. */
  ScriptDatabase of(String path) throws SQLException, IOException {
    String key = Folders.plain(Path.of(path)).toString();
    ScriptDatabase database = open.get(key);
    if (database == null) {
      database = files.savedName(path) == null ? new ScriptDatabase(key, budget) : load(key);
      open.put(key, database);
    }
    return database;
  }

  private ScriptDatabase load(String path) throws SQLException, IOException {
    ScriptDatabase database = temporary();
    Path real = files.onDisk(path);
    try {
      if (!files.isFile(path)) {
        files.write(path, new byte[0]);
      } else if (real != null) {
        database.copyFrom(real);
      } else {
        database.load(requireNonNull(files.read(path)));
      }
      return database;
    } catch (SQLException e) {
      database.close();
      throw e;
    }
  }

  /**
   * Brings a database's file up to date and lets go of it, so that it can be read, moved or
   * removed.
   */
  void release(String path) {
    String key = open.isEmpty() ? "" : Folders.plain(Path.of(path)).toString();
    ScriptDatabase database = open.remove(key);
    if (database != null) {
      save(key, database);
      discard(database);
    }
  }

  /** A checkpoint must not hold half a transaction, so none outlasts its event. */
  void abandonTransactions() {
    open.forEach(
        (path, database) -> {
          try {
            if (database.control("ROLLBACK")) {
              LOG.warn(
                  "A script did not commit its changes to {}, so they are undone",
                  Printable.of(path));
            }
          } catch (SQLException e) {
            LOG.error("Cannot roll back {}", Printable.of(path), e);
          }
        });
  }

  /** Hands the databases to the files, so it must come before them among the savers. */
  @Override
  public void collect(List<Change> cut) {
    open.forEach(this::save);
  }

  private void save(String path, ScriptDatabase database) {
    try {
      byte[] image = files.savedName(path) == null ? null : database.takeImage();
      if (image != null) {
        files.write(path, image);
      }
    } catch (SQLException | IOException e) {
      LOG.error("Cannot save {}", Printable.of(path), e);
    }
  }

  static void discard(ScriptDatabase database) {
    try {
      database.close();
    } catch (SQLException e) {
      LOG.debug("Closing a script's database failed", e);
    }
  }

  @Override
  public void close() {
    open.values().forEach(ScriptDatabases::discard);
    open.clear();
  }
}
