package org.crosswind.python.files;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.runtime.CodeCache;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.runtime.NativeFunction;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.python.runtime.TimeBudget;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** The {@code _storage} module, on which the bundled open, os, shelve and sqlite3 are built. */
public final class StorageModule {
  private static final Cleaner CLEANER = Cleaner.create();

  private interface Query {
    @Nullable Object run(PyArguments arguments) throws SQLException, IOException;
  }

  private final Interpreter interpreter;
  private final ScriptDatabases databases;
  private final TimeBudget budget;
  private final PyObject module;
  private boolean watchingTransactions;

  public StorageModule(Interpreter interpreter, ScriptDatabases databases, TimeBudget budget) {
    this.interpreter = interpreter;
    this.databases = databases;
    this.budget = budget;
    module = interpreter.importer().define("_storage");
  }

  public void install(ScriptFiles files, CodeCache cache) {
    define(module, "is_file", a -> files.isFile(a.text(0)));
    define(module, "is_folder", a -> files.isFolder(a.text(0)));
    define(module, "names", a -> files.list(a.text(0)));
    define(module, "read", a -> files.read(flushed(a)));
    define(module, "read_text", a -> text(files, cache, flushed(a)));
    define(
        module,
        "as_text",
        a -> a.get(0) instanceof PyUnicode ? a.get(0) : TextFiles.decode(a.bytes(0)));
    defineAction(
        "write",
        a -> {
          files.write(a.text(0), a.bytes(1));
          databases.discard(a.text(0));
        });
    defineAction(
        "remove",
        a -> {
          files.remove(a.text(0));
          databases.discard(a.text(0));
        });
    defineAction("require_room", a -> files.requireRoom(a.text(0), a.whole(1)));
    define(module, "allowed_bytes", a -> allowedBytes(files, a.text(0)));
    defineAction("make_folder", a -> files.makeFolder(a.text(0)));
    query(module, "database", a -> connect(a.text(0)));
  }

  private static long allowedBytes(ScriptFiles files, String path) {
    String name = files.savedName(path);
    return name == null ? Long.MAX_VALUE : files.allowedBytes(name);
  }

  private String flushed(PyArguments arguments) throws IOException {
    databases.flush(arguments.text(0));
    return arguments.text(0);
  }

  private static @Nullable String text(ScriptFiles files, CodeCache cache, String path)
      throws IOException {
    Path source = path.endsWith(".py") ? files.onDisk(path) : null;
    if (source != null && Files.isRegularFile(source)) {
      return cache.textOf(source);
    }
    byte[] bytes = files.read(path);
    return bytes == null ? null : TextFiles.decode(bytes);
  }

  /**
   * @param path empty for a database in memory
   */
  private PyObject connect(String path) throws SQLException, IOException {
    ScriptConnection connection =
        path.isEmpty() ? databases.connectToMemory() : databases.connect(path);
    connection.open();
    var handle = new PyModule("database", new PyStringMap());
    query(
        handle,
        "execute",
        a ->
            connection.execute(
                a.text(0),
                List.of(((PyList) a.get(1)).getArray()),
                a.has(2) ? a.text(2) : null,
                a.get(3).__nonzero__()));
    query(
        handle,
        "script",
        a -> {
          connection.runScript(a.text(0));
          return null;
        });
    query(handle, "in_transaction", a -> connection.isInTransaction());
    query(handle, "total_changes", a -> connection.totalChanges());
    query(
        handle,
        "close",
        a -> {
          connection.suspend();
          return null;
        });
    if (path.isEmpty()) {
      CLEANER.register(handle, connection::suspend);
    }
    return handle;
  }

  private void query(PyObject owner, String name, Query query) {
    define(
        owner,
        name,
        a -> {
          watchTransactions();
          try {
            return query.run(a);
          } catch (SQLException e) {
            budget.check();
            throw new PyException(
                interpreter.importer().load("sqlite3").__getattr__(Sqlite.exceptionFor(e)),
                PyValues.of(Sqlite.messageOf(e)));
          }
        });
  }

  private void watchTransactions() {
    if (!watchingTransactions) {
      watchingTransactions = true;
      interpreter.afterEvent(
          () -> {
            watchingTransactions = false;
            databases.abandonTransactions();
          });
    }
  }

  private void defineAction(String name, NativeFunction.Action action) {
    define(
        module,
        name,
        a -> {
          action.run(a);
          return null;
        });
  }

  /** Storage is never broken off in the middle of a change. */
  private void define(PyObject owner, String name, NativeFunction.Body body) {
    var function = new NativeFunction(name, body);
    NativeFunction.define(
        owner,
        name,
        a -> {
          budget.check();
          try {
            return budget.during(
                TimeBudget.Activity.GAME,
                () -> function.__call__(a.all().toArray(PyObject[]::new)));
          } catch (InvalidPathException e) {
            throw new PyException(Py.ValueError, PyValues.of(e.getMessage()));
          }
        });
  }
}
