package org.crosswind.python.files;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The file system as scripts see it. Under the local folder, a file on disk is read until a script
 * first writes or removes it.
 */
public final class ScriptFiles {
  /** Makes a folder exist while it is empty. */
  static final String FOLDER_MARK = ".folder";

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
    if (name == null) {
      Files.write(folders.locate(path), bytes);
    } else if (bytes.length > TextFiles.MAX_BYTES) {
      throw new IOException(
          path + " would be larger than the limit of " + (TextFiles.MAX_BYTES >> 20) + " MB");
    } else {
      saved.write(name, bytes);
    }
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
