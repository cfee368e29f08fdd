package org.crosswind.python.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.python.runtime.TimeBudget;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConnection;

/**
 * The database files that scripts have open. One under the local folder runs on a {@link
 * WorkingCopy}, and what is committed there is saved with each checkpoint as any other file is.
 */
public final class ScriptDatabases implements Checkpoints.Saver, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScriptDatabases.class);

  /** How many connections to files are open at once. Beyond that, the longest idle is suspended. */
  static final int MAX_OPEN = 64;

  private final ScriptFiles files;
  private final Map<String, WorkingCopy> copies = new HashMap<>();

  /** Each with its path, from the longest idle to the last used. */
  private final Map<ScriptConnection, String> open = new LinkedHashMap<>();

  private @Nullable WorkFolder folder;

  public ScriptDatabases(ScriptFiles files) {
    this.files = files;
  }

  /** A query now finds the budget by its thread, so the one given here has no effect. */
  public ScriptDatabases(ScriptFiles files, TimeBudget unused) {
    this(files);
  }

  /** Loads SQLite itself, which takes a moment. Any thread may call this. */
  public void warmUp() {
    ScriptConnection trial = connectToMemory();
    try {
      trial.execute("SELECT 1", List.of(), null, false);
    } catch (SQLException | IOException e) {
      LOG.warn("SQLite could not be loaded, so scripts that use sqlite3 will fail", e);
    } finally {
      trial.suspend();
    }
  }

  ScriptConnection connectToMemory() {
    return new ScriptConnection(user -> Sqlite.openInMemory());
  }

  ScriptConnection connect(String path) {
    return new ScriptConnection(new DatabaseFile(keyOf(path)));
  }

  private static String keyOf(String path) {
    return Folders.plain(Path.of(path)).toString();
  }

  /** A file that connections are to. It has a working copy if it is part of the saved game. */
  private final class DatabaseFile implements ScriptConnection.Target {
    private final String path;
    private final @Nullable String savedName;

    DatabaseFile(String path) {
      this.path = path;
      savedName = files.savedName(path);
    }

    @Override
    public void use(ScriptConnection user) throws IOException {
      WorkingCopy copy = copies.get(path);
      if (copy != null && !Files.exists(copy.file())) {
        LOG.warn("The working copy of {} is gone, so it is as last saved", Printable.of(path));
        discard(path);
      }
      if (open.remove(user) != null) {
        open.put(user, path);
      }
    }

    @Override
    public SQLiteConnection open(ScriptConnection user) throws SQLException, IOException {
      makeRoom();
      SQLiteConnection connection =
          savedName == null
              ? Sqlite.openOrCreate(Path.of(path))
              : Sqlite.openExisting(copyOf(path).file());
      open.put(user, path);
      return connection;
    }

    @Override
    public void markChanged() {
      WorkingCopy copy = copies.get(path);
      if (copy != null) {
        copy.markChanged();
      }
    }

    @Override
    public @Nullable SizeLimit limitFor(SQLiteConnection connection) {
      String name = savedName;
      return name == null ? null : new SizeLimit(connection, () -> files.allowedBytes(name));
    }
  }

  private void makeRoom() throws SQLException {
    open.keySet().removeIf(each -> !each.isOpen());
    if (open.size() < MAX_OPEN) {
      return;
    }
    ScriptConnection choice = null;
    for (ScriptConnection each : open.keySet()) {
      if (!each.isInTransaction()
          && (choice == null || (choice.hasOwnTables() && !each.hasOwnTables()))) {
        choice = each;
      }
    }
    if (choice == null) {
      throw new SQLException("there are " + MAX_OPEN + " open transactions, which is the limit");
    }
    choice.suspend();
  }

  private WorkingCopy copyOf(String path) throws SQLException, IOException {
    WorkingCopy copy = copies.get(path);
    if (copy == null) {
      copy = new WorkingCopy(workFolder().newFile());
      try {
        fill(copy, path);
      } catch (SQLException | IOException e) {
        copy.delete();
        throw e;
      }
      copies.put(path, copy);
    }
    return copy;
  }

  private void fill(WorkingCopy copy, String path) throws SQLException, IOException {
    Path real = files.onDisk(path);
    if (!files.isFile(path)) {
      files.write(path, new byte[0]);
    } else if (real != null) {
      copy.copyFrom(real);
    } else {
      Files.write(copy.file(), requireNonNull(files.read(path)));
    }
  }

  private WorkFolder workFolder() throws IOException {
    if (folder != null && !folder.exists()) {
      folder.close();
      folder = null;
    }
    if (folder == null) {
      folder = new WorkFolder(Path.of(System.getProperty("java.io.tmpdir")));
    }
    return folder;
  }

  /** Brings a database's file up to what is committed, so that it can be read or moved. */
  void flush(String path) throws IOException {
    String key = copies.isEmpty() ? "" : keyOf(path);
    try {
      save(key);
    } catch (SQLException e) {
      throw new IOException(path + ": " + Sqlite.messageOf(e), e);
    }
  }

  /** Lets go of a database whose file has been replaced or removed. */
  void discard(String path) throws IOException {
    String key = open.isEmpty() && copies.isEmpty() ? "" : keyOf(path);
    open.forEach(
        (connection, its) -> {
          if (its.equals(key)) {
            connection.suspend();
          }
        });
    WorkingCopy copy = copies.remove(key);
    if (copy != null) {
      copy.delete();
    }
  }

  /** No transaction outlasts its event, or its locks would shut out every later script. */
  void abandonTransactions() {
    open.forEach(
        (connection, path) -> {
          try {
            if (connection.abandon()) {
              LOG.warn(
                  "A script did not commit its changes to {}, so they are undone",
                  Printable.of(path));
            }
          } catch (SQLException e) {
            LOG.debug("Cannot roll back {}, so its connection is closed", Printable.of(path), e);
            connection.suspend();
          }
        });
  }

  /** Hands the databases to the files, so it must come before them among the savers. */
  @Override
  public void collect(List<Change> cut) {
    for (String path : copies.keySet()) {
      try {
        save(path);
      } catch (SQLException | RuntimeException fault) {
        files.noteFailedSnapshot(path, fault);
      }
    }
  }

  private void save(String path) throws SQLException {
    WorkingCopy copy = copies.get(path);
    byte[] image = copy == null ? null : copy.takeImage();
    if (image != null) {
      files.keepSnapshot(path, image);
    }
  }

  @Override
  public void close() {
    open.keySet().forEach(ScriptConnection::suspend);
    open.clear();
    copies.clear();
    if (folder != null) {
      folder.close();
      folder = null;
    }
  }
}
