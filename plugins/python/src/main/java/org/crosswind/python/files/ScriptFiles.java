package org.crosswind.python.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.limits.Waits;
import org.jspecify.annotations.Nullable;

/**
 * The file system as scripts see it. Under the local folder, a file on disk is read until a script
 * first writes or removes it.
 */
public final class ScriptFiles {
  /** Makes a folder exist while it is empty. */
  static final String FOLDER_MARK = ".folder";

  /** The key of a shelf's entry is part of a name, at two characters a byte. */
  private static final int MAX_NAME = 16_384;

  private final Folders folders;
  private final SavedFiles saved;

  public ScriptFiles(Folders folders, SavedFiles saved) {
    this.folders = folders;
    this.saved = saved;
  }

  /** The name that a path has in the saved game; null if it is not under the local folder. */
  @Nullable String savedName(String path) {
    Path file = Folders.plain(Path.of(path));
    return file.startsWith(folders.local()) && !file.startsWith(folders.maps())
        ? folders.local().relativize(file).toString()
        : null;
  }

  /** The real file, unless the saved game has taken its place. It need not exist. */
  @Nullable Path onDisk(String path) {
    String name = savedName(path);
    return name != null && (saved.read(name) != null || saved.isDeleted(name))
        ? null
        : folders.locate(path);
  }

  boolean isFile(String path) {
    Path real = onDisk(path);
    return real != null
        ? Files.isRegularFile(real)
        : saved.read(requireNonNull(savedName(path))) != null;
  }

  boolean isFolder(String path) {
    return Files.isDirectory(folders.locate(path))
        || savedUnder(path).findAny().isPresent()
        || "".equals(savedName(path));
  }

  /** Null if there is no such file. */
  byte @Nullable [] read(String path) throws IOException {
    Path real = onDisk(path);
    return real == null
        ? saved.read(requireNonNull(savedName(path)))
        : Files.isRegularFile(real) ? TextFiles.readBytes(real) : null;
  }

  void write(String path, byte[] bytes) throws IOException {
    String name = savedName(path);
    if (name != null) {
      requireRoom(path, bytes.length);
      saved.write(name, bytes);
      return;
    }
    Path file = folders.locate(path);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A named pipe waits for its reader.
      Waits.elsewhere(() -> Files.write(file, bytes));
    } else {
      Files.write(file, bytes);
    }
  }

  /** Refuses a size at which a file could not be saved and loaded again. */
  void requireRoom(String path, long bytes) throws IOException {
    String name = savedName(path);
    if (name == null) {
      return;
    } else if (name.length() > MAX_NAME && saved.read(name) == null) {
      throw new IOException("the name of a saved file has a limit of " + MAX_NAME + " characters");
    } else if (!UTF_8.newEncoder().canEncode(name)) {
      throw new IOException("the name of a saved file must be whole Unicode text");
    } else if (bytes > TextFiles.MAX_BYTES) {
      throw new IOException(
          path + " would be larger than the limit of " + (TextFiles.MAX_BYTES >> 20) + " MB");
    } else if (bytes > saved.roomFor(name)) {
      throw new IOException(
          path
              + " would take the scripts' files past their limit of "
              + (saved.totalLimit() >> 20)
              + " MB in all");
    }
  }

  /** How large a file of the saved game may grow. */
  long allowedBytes(String savedName) {
    return Math.min(TextFiles.MAX_BYTES, saved.roomFor(savedName));
  }

  /** Takes what a database has committed. SQLite has kept that within the limits. */
  void keepSnapshot(String path, byte[] image) {
    saved.write(requireNonNull(savedName(path)), image);
  }

  void noteFailedSnapshot(String path, Throwable fault) {
    saved.noteFailedSnapshot(requireNonNull(savedName(path)), fault);
  }

  void remove(String path) throws IOException {
    String name = savedName(path);
    if (name == null) {
      Files.delete(folders.locate(path));
    } else {
      saved.remove(name, Files.exists(folders.locate(path)));
    }
  }

  void makeFolder(String path) throws IOException {
    if (savedName(path) == null) {
      Files.createDirectories(folders.locate(path));
    } else {
      write(path + "/" + FOLDER_MARK, new byte[0]);
    }
  }

  List<String> list(String path) throws IOException {
    Stream<String> real =
        folders.list(path).stream()
            .filter(name -> savedName(path) == null || onDisk(path + "/" + name) != null);
    Stream<String> written =
        savedUnder(path).map(rest -> Splitter.on('/').splitToList(rest).get(0));
    return Stream.concat(real, written)
        .filter(name -> !name.equals(FOLDER_MARK))
        .distinct()
        .sorted()
        .toList();
  }

  private Stream<String> savedUnder(String path) {
    String name = savedName(path);
    return name == null ? Stream.of() : saved.under(name.isEmpty() ? "" : name + "/");
  }
}
