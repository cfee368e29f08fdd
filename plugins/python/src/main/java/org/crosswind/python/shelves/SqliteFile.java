package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crosswind.content.text.TextFiles;
import org.sqlite.SQLiteConfig;

/** Reads SQLite databases by way of a copy, because opening one settles its journal. */
public final class SqliteFile {
  /** The endings of the files that belong to a database. */
  public static final List<String> JOURNALS = List.of("-wal", "-journal", "-shm");

  private static final String MAGIC = "SQLite format 3\0";

  private interface Reader<T> {
    T read(Statement database, Path file) throws SQLException, IOException;
  }

  private SqliteFile() {}

  public static boolean recognises(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), ISO_8859_1).equals(MAGIC);
  }

  /** The database as one file, with all that was committed. */
  public static byte[] image(Path file) throws IOException {
    return withCopy(file, (database, copy) -> TextFiles.readBytes(copy));
  }

  /** The entries, if the database is a shelf as Python 3.13 writes them. */
  static Optional<Map<String, byte[]>> shelf(Path file) throws IOException {
    return withCopy(
        file,
        (database, copy) -> {
          String columns =
              "SELECT ifnull(group_concat(t.name || '.' || c.name), '') FROM sqlite_master t, pragma_table_info(t.name) c";
          if (!first(database, columns).equals("Dict.key,Dict.value")) {
            return Optional.empty();
          }
          var entries = new TreeMap<String, byte[]>();
          try (ResultSet rows = database.executeQuery("SELECT key, value FROM Dict")) {
            while (rows.next()) {
              entries.put(new String(rows.getBytes(1), ISO_8859_1), rows.getBytes(2));
            }
          }
          return Optional.of(entries);
        });
  }

  private static <T> T withCopy(Path file, Reader<T> reader) throws IOException {
    Path folder = Files.createTempDirectory("crosswind-import");
    Path copy = folder.resolve("copy");
    try {
      Files.write(copy, TextFiles.readBytes(file));
      for (String ending : JOURNALS) {
        if (Files.exists(Path.of(file + ending))) {
          Files.write(Path.of(copy + ending), TextFiles.readBytes(Path.of(file + ending)));
        }
      }
      try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + copy);
          Statement database = connection.createStatement()) {
        first(database, "PRAGMA journal_mode = DELETE");
        String verdict = first(database, "PRAGMA quick_check(1)");
        if (!verdict.equals("ok")) {
          throw new SQLException(verdict);
        }
        return reader.read(database, copy);
      }
    } catch (SQLException e) {
      throw new IOException("the database is damaged: " + e.getMessage(), e);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static String first(Statement database, String query) throws SQLException {
    try (ResultSet rows = database.executeQuery(query)) {
      return rows.next() ? rows.getString(1) : "";
    }
  }
}
