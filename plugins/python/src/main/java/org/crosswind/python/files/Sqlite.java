package org.crosswind.python.files;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;
import org.python.core.*;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;

/** Opens SQLite's connections, and translates its values and errors as Python's sqlite3 does. */
final class Sqlite {
  private Sqlite() {}

  static SQLiteConnection openInMemory() throws SQLException {
    return open(":memory:", new SQLiteConfig());
  }

  static SQLiteConnection openOrCreate(Path file) throws SQLException {
    return open(file.toUri().toASCIIString(), new SQLiteConfig());
  }

  static SQLiteConnection openExisting(Path file) throws SQLException {
    var config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    return open(file.toUri().toASCIIString(), config);
  }

  /** It never waits for a lock: whoever holds that is on the same thread, and could not go on. */
  private static SQLiteConnection open(String location, SQLiteConfig config) throws SQLException {
    config.setBusyTimeout(0);
    config.setGetGeneratedKeys(false);
    SQLiteConnection connection =
        JDBC.createConnection("jdbc:sqlite:" + location, config.toProperties());
    // This keeps the driver from running a BEGIN and COMMIT of its own after each statement.
    connection.getConnectionConfig().setAutoCommit(false);
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, TextFiles.MAX_BYTES);
    return connection;
  }

  static void run(SQLiteConnection connection, String sql) throws SQLException {
    connection.getDatabase()._exec(sql);
  }

  static long number(SQLiteConnection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      return result.getLong(1);
    }
  }

  /** A bytearray is a blob. */
  static @Nullable Object valueOf(PyObject value) throws SQLException {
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

  private static SQLiteErrorCode primaryCode(SQLiteException fault) {
    return SQLiteErrorCode.getErrorCode(fault.getResultCode().code & 0xFF);
  }

  /** The name of the sqlite3 module's exception for a fault. */
  static String exceptionFor(SQLException fault) {
    if (!(fault instanceof SQLiteException own)) {
      return "ProgrammingError";
    }
    return switch (primaryCode(own)) {
      case SQLITE_CONSTRAINT, SQLITE_MISMATCH -> "IntegrityError";
      case SQLITE_TOOBIG -> "DataError";
      case SQLITE_CORRUPT, SQLITE_NOTADB -> "DatabaseError";
      case SQLITE_INTERNAL -> "InternalError";
      case SQLITE_MISUSE, SQLITE_RANGE -> "InterfaceError";
      default -> "OperationalError";
    };
  }

  /** SQLite's own words, which the driver puts in brackets after its code. */
  static String messageOf(SQLException fault) {
    String message = String.valueOf(fault.getMessage());
    String code = fault instanceof SQLiteException own ? own.getResultCode() + " (" : "";
    return !code.isEmpty() && message.startsWith(code) && message.endsWith(")")
        ? message.substring(code.length(), message.length() - 1)
        : message;
  }
}
