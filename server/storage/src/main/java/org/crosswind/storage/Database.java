package org.crosswind.storage;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.crosswind.content.text.Printable;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The connection to H2, made again after a failure. */
final class Database {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /**
   * We close the database ourselves, after the last checkpoint. Each commit is synced, so H2 may
   * reuse old space after a second rather than its usual 45. No write delay means no background
   * writer either, so {@link #compact} does its tidying.
   */
  private static final String OPTIONS =
      ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=8192;RETENTION_TIME=1000;WRITE_DELAY=0";

  private static final int WANTED_FILL = 60;
  private static final int MOST_MOVED_BYTES = 2 << 20;

  /** Something to do with a connection. */
  interface Work {
    void run(Connection connection) throws SQLException, IOException;
  }

  private final String url;
  private @Nullable Connection connection;
  private boolean writable;
  private boolean opened;

  /**
   * @param location one of H2's file systems, a colon, and the path without its ending
   */
  Database(String location) {
    url = "jdbc:h2:" + location + OPTIONS;
  }

  /** Does the work in one transaction, and returns once that is on the disk. */
  void change(Work work) throws IOException {
    use(
        true,
        database -> {
          work.run(database);
          database.commit();
          try (PreparedStatement sync = database.prepareStatement("CHECKPOINT SYNC")) {
            sync.execute();
          }
        });
  }

  /**
   * Moves what is still in use out of H2's emptiest chunks, so that their space can be used again.
   */
  void compact() throws IOException {
    change(
        database -> {
          var session = (SessionLocal) database.unwrap(JdbcConnection.class).getSession();
          session.getDatabase().getStore().getMvStore().compact(WANTED_FILL, MOST_MOVED_BYTES);
        });
  }

  /** Works even while the disk takes no writes. */
  void query(Work work) throws IOException {
    use(false, work);
  }

  /** The first use, which makes the file if there is none. */
  void open(Work work) throws IOException {
    use(true, work);
  }

  private void use(boolean writing, Work work) throws IOException {
    if (writing && !writable) {
      close();
    }
    try {
      if (connection == null) {
        connection = connect(writing);
        connection.setAutoCommit(false);
        writable = writing;
      }
      work.run(connection);
    } catch (SQLException | IOException | RuntimeException e) {
      abandon();
      throw new IOException(reason(e), e);
    }
  }

  /** Once the game has been opened, a file that has gone is a failure, not a new game. */
  private Connection connect(boolean writing) throws SQLException {
    String options = (opened ? ";IFEXISTS=TRUE" : "") + (writing ? "" : ";ACCESS_MODE_DATA=r");
    Connection made = Driver.load().connect(url + options, new Properties());
    opened = true;
    return made;
  }

  /** What the operating system said, if it had a say, without H2's wrapping. */
  private static String reason(Exception fault) {
    Throwable root = Throwables.getRootCause(fault);
    return Printable.of(
        root instanceof JdbcException h2
            ? h2.getOriginalMessage()
            : requireNonNullElse(root.getMessage(), root.toString()));
  }

  /** Lets go without writing more. What H2 holds in memory after a failed write is not trusted. */
  private void abandon() {
    if (connection != null) {
      try (Statement sql = connection.createStatement()) {
        sql.execute("SHUTDOWN IMMEDIATELY");
      } catch (SQLException e) {
        LOG.debug("The database had shut itself", e);
      }
    }
    close();
  }

  void close() {
    Connection closing = connection;
    try (closing) {
      connection = null;
    } catch (SQLException e) {
      LOG.debug("Closing the database failed", e);
    }
  }
}
