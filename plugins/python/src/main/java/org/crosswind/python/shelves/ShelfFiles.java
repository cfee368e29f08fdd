package org.crosswind.python.shelves;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads shelves in each of the forms that CPython gives them. */
public final class ShelfFiles {
  /**
   * @param path what a script passes to shelve.open
   * @param entries pickles by key. A key has a character for each of its bytes.
   */
  public record Shelf(Path path, Map<String, byte[]> entries) {}

  private ShelfFiles() {}

  /** Whether the file is read together with another, and is nothing by itself. */
  public static boolean isCompanion(Path file) {
    return hasSibling(file, DumbFiles.DATA, DumbFiles.INDEX)
        || hasSibling(file, ".bak", DumbFiles.INDEX)
        || hasSibling(file, DumbFiles.INDEX, ".pag")
        || SqliteFile.JOURNALS.stream().anyMatch(ending -> hasSibling(file, ending, ""));
  }

  private static boolean hasSibling(Path file, String ending, String other) {
    return file.toString().endsWith(ending)
        && Files.isRegularFile(Path.of(stem(file, ending) + other));
  }

  private static Path stem(Path file, String... endings) {
    String name = file.toString();
    return Stream.of(endings)
        .filter(name::endsWith)
        .map(ending -> Path.of(name.substring(0, name.length() - ending.length())))
        .findFirst()
        .orElse(file);
  }

  /** Null if the file, which holds those bytes, is no shelf. */
  public static @Nullable Shelf read(Path file, byte[] bytes) throws IOException {
    try {
      if (BerkeleyFile.recognises(bytes)) {
        return new Shelf(stem(file, ".db"), BerkeleyFile.read(bytes));
      }
      if (GnuFile.recognises(bytes)) {
        return new Shelf(stem(file, ".pag"), GnuFile.read(bytes));
      }
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw new IOException("the shelf is damaged: it points beyond its end", e);
    }
    if (hasSibling(file, DumbFiles.INDEX, DumbFiles.DATA)) {
      Path path = stem(file, DumbFiles.INDEX);
      return new Shelf(
          path, DumbFiles.read(bytes, TextFiles.readBytes(Path.of(path + DumbFiles.DATA))));
    }
    if (SqliteFile.recognises(bytes)) {
      return SqliteFile.shelf(file).map(entries -> new Shelf(file, entries)).orElse(null);
    }
    if (bytes.length > 0 && file.toString().endsWith(".db") && isBinary(bytes)) {
      throw new IOException("this is neither a shelf nor an SQLite database, or is a damaged one");
    }
    return null;
  }

  private static boolean isBinary(byte[] bytes) {
    return Bytes.contains(bytes, (byte) 0);
  }

  /** Checks the length before making room for it. */
  static byte[] bytes(ByteBuffer from, int start, int length) {
    Objects.checkFromIndexSize(start, length, from.limit());
    byte[] bytes = new byte[length];
    from.get(start, bytes);
    return bytes;
  }
}
