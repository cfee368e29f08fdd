package org.crosswind.storage;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.crosswind.content.text.Printable;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The connection to H2, made again after a failure. It is read-only until something is changed, and
 * it never makes a file.
 */
final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /**
   * We close the database ourselves, after the last checkpoint. Each commit is synced, so H2 may
   * reuse old space after a second rather than its usual 45. No write delay means no background
   * writer either, so {@link #compact} does its tidying.
   */
  private static final String OPTIONS =
      ";IFEXISTS=TRUE;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=8192;RETENTION_TIME=1000;WRITE_DELAY=0";

  private static final String ENDING = ".mv.db";
  private static final int WANTED_FILL = 60;
  private static final int MOST_MOVED_BYTES = 2 << 20;

  /** Something to do with a connection. */
  interface Work {
    void run(Connection connection) throws SQLException, IOException;
  }

  /** Something to find out through a connection. */
  interface Question<T> {
    T ask(Connection connection) throws SQLException, IOException;
  }

  private final Path file;
  private final String url;
  private @Nullable Connection connection;
  private boolean writable;

  /** The file as this connection last left it. */
  private FileState known;

  /**
   * @param fileSystem one of H2's file systems, with its colon
   */
  Database(Path file, String fileSystem) throws IOException {
    String path = file.toAbsolutePath().toString();
    if (path.contains(";")) {
      throw new IOException("the database cannot be kept under a path with a semicolon in it");
    }
    this.file = file;
    url =
        "jdbc:h2:"
            + OrderedWrites.over(fileSystem)
            + path.substring(0, path.length() - ENDING.length())
            + OPTIONS;
    known = FileState.of(file);
  }

  static SessionLocal session(Connection connection) throws SQLException {
    return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
  }

  private static MVStore pages(Connection connection) throws SQLException {
    return session(connection).getDatabase().getStore().getMvStore();
  }

  /** Does the work in one transaction, and returns once that is on the disk. */
  void change(Work work) throws IOException {
    try {
      use(
          true,
          database -> {
            work.run(database);
            database.commit();
            try (PreparedStatement sync = database.prepareStatement("CHECKPOINT SYNC")) {
              return sync.execute();
            }
          });
    } finally {
      noteOwnWrites();
    }
  }

  private void noteOwnWrites() {
    FileState now = FileState.of(file);
    if (now.isSameFile(known)) {
      known = now;
    }
  }

  /** Whether another program has written to the file, replaced it or removed it. */
  boolean isDisturbed() {
    return !FileState.of(file).equals(known);
  }

  /** Whether the file has lost its name, but can still be read through this connection. */
  boolean isDetached() {
    return connection != null && !FileState.of(file).isSameFile(known);
  }

  /**
   * Moves what is still in use out of H2's emptiest chunks, so that their space can be used again.
   */
  void compact() throws IOException {
    change(database -> pages(database).compact(WANTED_FILL, MOST_MOVED_BYTES));
  }

  /** How the file ends, by H2's header. */
  enum Ending {
    /** It was closed, and is all there. */
    CLOSED,
    /** It was closed at a later version than H2 finds there now. */
    LOST,
    /** It was not closed, so its header does not say. */
    UNKNOWN
  }

  Ending ending() throws IOException {
    return ask(
        database -> {
          Map<String, Object> header = pages(database).getStoreHeader();
          long missing =
              DataUtils.readHexLong(header, "version", 0)
                  - pages(database).getFileStore().lastChunkVersion();
          return !header.containsKey("clean")
              ? Ending.UNKNOWN
              : missing > 0 ? Ending.LOST : Ending.CLOSED;
        });
  }

  /** Works even while the disk takes no writes. */
  void query(Work work) throws IOException {
    ask(
        database -> {
          work.run(database);
          return true;
        });
  }

  <T> T ask(Question<T> question) throws IOException {
    return use(false, question);
  }

  private <T> T use(boolean writing, Question<T> question) throws IOException {
    if (writing && !writable) {
      close();
    }
    if (connection == null && isDisturbed()) {
      throw new IOException(file.getFileName() + " has been changed by another program");
    }
    try {
      if (connection == null) {
        connection =
            Driver.load().connect(url + (writing ? "" : ";ACCESS_MODE_DATA=r"), new Properties());
        connection.setAutoCommit(false);
        writable = writing;
      }
      return question.ask(connection);
    } catch (IOException e) {
      abandon();
      throw e;
    } catch (SQLException | RuntimeException e) {
      abandon();
      throw new IOException(reason(e), e);
    }
  }

  /** The operating system's message, if there was one, without H2's wrapping. */
  private static String reason(Exception fault) {
    Throwable root = Throwables.getRootCause(fault);
    return Printable.of(
        root instanceof JdbcException h2
            ? h2.getOriginalMessage()
            : requireNonNullElse(root.getMessage(), root.toString()));
  }

  /**
   * Closes the database without writing more. What H2 holds in memory after a failed write is not
   * trusted.
   */
  void abandon() {
    if (connection != null) {
      try (Statement sql = connection.createStatement()) {
        sql.execute("SHUTDOWN IMMEDIATELY");
      } catch (SQLException e) {
        LOG.debug("The database had shut itself", e);
      }
    }
    close();
  }

  @Override
  public void close() {
    Connection closing = connection;
    try (closing) {
      connection = null;
    } catch (SQLException e) {
      LOG.debug("Closing the database failed", e);
    }
  }
}
