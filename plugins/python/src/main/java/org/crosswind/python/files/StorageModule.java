package org.crosswind.python.files;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.runtime.CodeCache;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.runtime.NativeFunction;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.python.runtime.TimeBudget;
import org.jspecify.annotations.Nullable;
import org.python.core.*;
import org.sqlite.SQLiteException;

/** The {@code _storage} module, on which the bundled open, os, shelve and sqlite3 are built. */
public final class StorageModule {
  private static final Cleaner CLEANER = Cleaner.create();

  private interface Opener {
    ScriptDatabase get() throws SQLException, IOException;
  }

  private interface Query {
    @Nullable Object run(ScriptDatabase database, PyArguments arguments) throws SQLException;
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
    define(module, "read", a -> files.read(released(a)));
    define(module, "read_text", a -> text(files, cache, a.text(0)));
    define(
        module,
        "as_text",
        a -> a.get(0) instanceof PyUnicode ? a.get(0) : TextFiles.decode(a.bytes(0)));
    defineAction("write", a -> files.write(released(a), a.bytes(1)));
    defineAction("remove", a -> files.remove(released(a)));
    defineAction("make_folder", a -> files.makeFolder(a.text(0)));
    define(
        module,
        "database",
        a -> a.text(0).isEmpty() ? temporary() : handle(() -> shared(a.text(0))));
  }

  private String released(PyArguments arguments) {
    databases.release(arguments.text(0));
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

  private ScriptDatabase shared(String path) throws SQLException, IOException {
    if (!watchingTransactions) {
      watchingTransactions = true;
      interpreter.afterEvent(
          () -> {
            watchingTransactions = false;
            databases.abandonTransactions();
          });
    }
    return databases.of(path);
  }

  private PyObject temporary() throws IOException {
    try {
      ScriptDatabase database = databases.temporary();
      PyObject handle = handle(() -> database);
      CLEANER.register(handle, () -> ScriptDatabases.discard(database));
      return handle;
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private PyObject handle(Opener opener) {
    var handle = new PyModule("database", new PyStringMap());
    query(handle, "execute", opener, (database, a) -> database.execute(a.text(0), a.get(1)));
    query(handle, "control", opener, (database, a) -> database.control(a.text(0)));
    query(
        handle,
        "script",
        opener,
        (database, a) -> {
          database.runScript(a.text(0));
          return null;
        });
    return handle;
  }

  private void query(PyObject handle, String name, Opener opener, Query query) {
    define(
        handle,
        name,
        a -> {
          try {
            return query.run(opener.get(), a);
          } catch (SQLException e) {
            String kind =
                String.valueOf(e.getMessage()).startsWith("[SQLITE_CONSTRAINT")
                    ? "IntegrityError"
                    : e instanceof SQLiteException ? "OperationalError" : "ProgrammingError";
            throw new PyException(
                interpreter.importer().load("sqlite3").__getattr__(kind),
                PyValues.of(e.getMessage()));
          }
        });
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
