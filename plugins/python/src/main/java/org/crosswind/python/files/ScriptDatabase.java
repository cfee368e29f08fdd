package org.crosswind.python.files;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.python.runtime.TimeBudget;
import org.jspecify.annotations.Nullable;
import org.python.core.*;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;

/** An open SQLite database. */
final class ScriptDatabase implements AutoCloseable {
  private static final String MAIN = "main";

  /** How many of SQLite's instructions run between looks at the time budget. */
  private static final int STRIDE = 10_000;

  /**
   * Where a file's header says whether it has a write-ahead log, which one in memory cannot have.
   */
  private static final int LOG_MODE = 18;

  private final SQLiteConnection connection;
  private boolean changed;

  /**
   * @param location a file, or {@code :memory:}
   */
  ScriptDatabase(String location, TimeBudget budget) throws SQLException {
    connection = JDBC.createConnection("jdbc:sqlite:" + location, new Properties());
    ProgressHandler.setHandler(
        connection,
        STRIDE,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return budget.isSpent() ? 1 : 0;
          }
        });
  }

  void load(byte[] image) throws SQLException {
    if (image.length > LOG_MODE + 1) {
      byte[] copy = image.clone();
      Arrays.fill(copy, LOG_MODE, LOG_MODE + 2, (byte) 1);
      connection.deserialize(MAIN, copy);
    }
  }

  /** Copies a database file in, with whatever its write-ahead log holds. */
  void copyFrom(Path file) throws SQLException {
    if (connection.getDatabase().restore(MAIN, file.toString(), null) != 0) {
      throw new SQLException(file + " is not a database that can be read");
    }
  }

  /** The whole database as a file would hold it, if it may have changed since the last call. */
  byte @Nullable [] takeImage() throws SQLException {
    boolean due = changed;
    changed = false;
    if (!due) {
      return null;
    }
    try (Statement statement = connection.createStatement();
        ResultSet pages = statement.executeQuery("PRAGMA page_count")) {
      return pages.getLong(1) == 0 ? null : connection.serialize(MAIN);
    }
  }

  /**
   * Returns the column names, the rows, how many rows changed and the last row id. A bytearray is a
   * blob.
   */
  PyObject execute(String sql, PyObject parameters) throws SQLException {
    changed |= !sql.stripLeading().regionMatches(true, 0, "SELECT", 0, 6);
    var columns = new ArrayList<String>();
    var rows = new PyList();
    int count;
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      int wanted = statement.getParameterMetaData().getParameterCount();
      if (wanted != parameters.__len__()) {
        throw new SQLException(
            "the statement has "
                + wanted
                + " parameters, and "
                + parameters.__len__()
                + " were given");
      }
      for (int i = 0; i < wanted; i++) {
        statement.setObject(i + 1, sqlValue(parameters.__getitem__(i)));
      }
      if (statement.execute()) {
        read(statement.getResultSet(), columns, rows);
      }
      count = statement.getUpdateCount();
    }
    try (Statement statement = connection.createStatement();
        ResultSet last = statement.executeQuery("SELECT last_insert_rowid()")) {
      return PyValues.of(List.of(columns, rows, count, last.getLong(1)));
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
        row[i] = PyValues.of(result.getObject(i + 1));
      }
      rows.append(new PyTuple(row));
    }
  }

  private static @Nullable Object sqlValue(PyObject value) throws SQLException {
    if (value instanceof PyNone) {
      return null;
    } else if (value instanceof PyInteger || value instanceof PyLong) {
      return value.asLong();
    } else if (value instanceof PyFloat) {
      return value.asDouble();
    } else if (value instanceof PyUnicode
        || (value instanceof PyString && CharMatcher.ascii().matchesAllOf(value.toString()))) {
      return value.toString();
    } else if (value instanceof PyString || value instanceof PyByteArray) {
      return value.__str__().toBytes();
    }
    throw new SQLException("a value of type " + value.getType().getName() + " cannot be stored");
  }

  void runScript(String sql) throws SQLException {
    changed = true;
    connection.getDatabase()._exec(sql);
  }

  /** Runs BEGIN, COMMIT or ROLLBACK, and tells whether it had any effect. */
  boolean control(String verb) throws SQLException {
    try {
      connection.getDatabase()._exec(verb);
      return true;
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage())
          .matches("(?s).*(no transaction is active|within a transaction).*")) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
