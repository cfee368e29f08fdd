package org.crosswind.python.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosswind.python.limits.Heap;
import org.crosswind.python.limits.ScriptThread;
import org.crosswind.python.runtime.PyValues;
import org.jspecify.annotations.Nullable;
import org.python.core.*;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;

/**
 * What {@code sqlite3.connect} gives a script: a connection of SQLite's, with transactions of its
 * own. Jython does not notice when a script drops one, so an idle one may be suspended, and opens
 * again when it is next used.
 */
final class ScriptConnection {
  private static final Logger LOG = LoggerFactory.getLogger(ScriptConnection.class);

  /** How many of SQLite's instructions run between looks at the time budget. */
  private static final int STRIDE = 100;

  /** The pragmas that belong to a connection, and are set again when it reopens. */
  private static final Set<String> SETTINGS =
      Set.of(
          "CASE_SENSITIVE_LIKE",
          "FOREIGN_KEYS",
          "IGNORE_CHECK_CONSTRAINTS",
          "LOCKING_MODE",
          "QUERY_ONLY",
          "RECURSIVE_TRIGGERS");

  /** The database that a connection is to. */
  interface Target {
    SQLiteConnection open(ScriptConnection user) throws SQLException, IOException;

    /** Called before each use. It may suspend the connection. */
    default void use(ScriptConnection user) throws IOException {}

    default void markChanged() {}

    /** Null if the database may be of any size. */
    default @Nullable SizeLimit limitFor(SQLiteConnection connection) {
      return null;
    }
  }

  private final Target target;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private @Nullable SQLiteConnection connection;
  private @Nullable SizeLimit limit;

  /** Null when it is not known, after a statement that may have changed it. */
  private @Nullable Boolean inTransaction;

  private boolean hasOwnTables;
  private long earlierChanges;
  private long lastRowId;

  ScriptConnection(Target target) {
    this.target = target;
  }

  SQLiteConnection open() throws SQLException, IOException {
    target.use(this);
    if (connection == null) {
      SQLiteConnection opened = target.open(this);
      connection = opened;
      inTransaction = false;
      limit = target.limitFor(opened);
      ProgressHandler.setHandler(
          opened,
          STRIDE,
          new ProgressHandler() {
            @Override
            protected int progress() {
              return ScriptThread.isStopping() ? 1 : 0;
            }
          });
      for (String setting : settings.values()) {
        Sqlite.run(opened, setting);
      }
    }
    return connection;
  }

  /**
   * Returns the column names, the rows, how many rows changed and the last row id.
   *
   * @param begin what opens a transaction before a change of rows; null if nothing does
   * @param onlyChanges whether to refuse a statement that does not change rows
   */
  PyObject execute(
      String sql, List<PyObject> parameters, @Nullable String begin, boolean onlyChanges)
      throws SQLException, IOException {
    SQLiteConnection sqlite = open();
    Iterator<SqlStatement> statements = SqlStatement.split(sql).iterator();
    SqlStatement statement = statements.hasNext() ? statements.next() : null;
    if (statements.hasNext()) {
      throw new SQLException("execute takes one statement; executescript takes several");
    } else if (sql.indexOf('\0') >= 0) {
      throw new SQLException("the statement holds a null character");
    } else if (onlyChanges && (statement == null || !statement.changesRows())) {
      throw new SQLException("executemany takes only INSERT, UPDATE, DELETE and REPLACE");
    }
    var columns = new ArrayList<String>();
    var rows = new PyList();
    if (statement != null) {
      // A statement that cannot be prepared opens no transaction, and most pragmas act right then.
      try (PreparedStatement prepared = sqlite.prepareStatement(statement.text())) {
        if (begin != null && statement.changesRows() && !isInTransaction()) {
          runScript(begin);
        }
        bind(prepared, parameters);
        step(
            statement,
            () -> {
              if (prepared.execute()) {
                read(prepared.getResultSet(), columns, rows);
              }
            });
      }
    }
    long count = statement != null && statement.changesRows() ? sqlite.getDatabase().changes() : -1;
    // Asking reads the schema, which may be locked for a statement such as BEGIN that has not.
    if (statement != null && (statement.changesRows() || statement.isAny("SELECT", "WITH"))) {
      lastRowId = Sqlite.number(sqlite, "SELECT last_insert_rowid()");
    }
    return PyValues.of(List.of(columns, rows, count, lastRowId));
  }

  private static void bind(PreparedStatement statement, List<PyObject> parameters)
      throws SQLException {
    int wanted = statement.getParameterMetaData().getParameterCount();
    if (wanted != parameters.size()) {
      throw new SQLException(
          "the statement has " + wanted + " parameters, and " + parameters.size() + " were given");
    }
    for (int i = 0; i < wanted; i++) {
      statement.setObject(i + 1, Sqlite.valueOf(parameters.get(i)));
    }
  }

  private static void read(ResultSet result, List<String> columns, PyList rows)
      throws SQLException {
    ResultSetMetaData about = result.getMetaData();
    for (int i = 1; i <= about.getColumnCount(); i++) {
      columns.add(about.getColumnLabel(i));
    }
    while (result.next()) {
      var row = new PyObject[columns.size()];
      for (int i = 0; i < row.length; i++) {
        ScriptThread.check();
        row[i] = PyValues.of(result.getObject(i + 1));
        // The size of a value is known only once it is here, so this asks for room for the next.
        Heap.require(row[i] instanceof PyString text ? text.getString().length() : 0);
      }
      rows.append(new PyTuple(row));
    }
  }

  void runScript(String sql) throws SQLException, IOException {
    SQLiteConnection sqlite = open();
    for (SqlStatement statement : SqlStatement.split(sql)) {
      ScriptThread.check();
      step(statement, () -> Sqlite.run(sqlite, statement.text()));
    }
  }

  private interface Step {
    void run() throws SQLException;
  }

  private void step(SqlStatement statement, Step step) throws SQLException {
    boolean before = isInTransaction();
    if (limit != null) {
      limit.before(statement, before);
    }
    if (!statement.isAny("SELECT")) {
      target.markChanged();
    }
    inTransaction = null;
    step.run();
    inTransaction = (statement.changesRows() || statement.isAny("SELECT")) ? before : null;
    hasOwnTables |=
        statement.isAny("ATTACH")
            || (statement.isAny("CREATE")
                && statement.opening().stream().anyMatch(List.of("TEMP", "TEMPORARY")::contains));
    if (SETTINGS.contains(statement.setting()) && !before) {
      settings.put(statement.setting(), statement.text());
    }
    if (statement.isAny("PRAGMA")) {
      requireNonNull(connection).setBusyTimeout(0);
    }
    if (limit != null) {
      limit.after(statement);
    }
  }

  /** The driver cannot ask SQLite, but a BEGIN fails in just that case. */
  boolean isInTransaction() throws SQLException {
    if (connection == null) {
      return false;
    } else if (inTransaction == null) {
      try {
        Sqlite.run(connection, "BEGIN; COMMIT");
        inTransaction = false;
      } catch (SQLException e) {
        if (!Sqlite.messageOf(e).contains("within a transaction")) {
          throw e;
        }
        inTransaction = true;
      }
    }
    return inTransaction;
  }

  long totalChanges() throws SQLException {
    return earlierChanges + (connection == null ? 0 : connection.getDatabase().total_changes());
  }

  boolean isOpen() {
    return connection != null;
  }

  /** Whether suspending it would lose temporary tables or attached databases. */
  boolean hasOwnTables() {
    return hasOwnTables;
  }

  /** Gives up its transaction and its locks, and tells whether there was a transaction. */
  boolean abandon() throws SQLException {
    boolean had = isInTransaction();
    if (settings.containsKey("LOCKING_MODE")) {
      suspend();
    } else if (had) {
      inTransaction = null;
      Sqlite.run(requireNonNull(connection), "ROLLBACK");
    }
    return had;
  }

  /** Closes SQLite's connection, which undoes what is not committed. */
  void suspend() {
    try (SQLiteConnection closing = connection) {
      earlierChanges += closing == null ? 0 : closing.getDatabase().total_changes();
    } catch (SQLException e) {
      LOG.debug("Closing a script's database failed", e);
    }
    connection = null;
    limit = null;
    hasOwnTables = false;
  }
}
