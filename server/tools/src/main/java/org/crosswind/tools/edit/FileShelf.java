package org.crosswind.tools.edit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.tools.Failure;

/** Map files, and the private maps and unique items that a C server saves. */
final class FileShelf implements Shelf {
  private static final int MAX_FOLDER_DEPTH = 32;
  private static final int SNIFFED_BYTES = 1 << 16;
  private static final Pattern UNIQUE_ITEMS = Pattern.compile(".*\\.v\\d\\d");

  private final Content content;
  private final Map<String, Path> files = new LinkedHashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Replacement> staged = new ArrayList<>();

  /**
   * @param paths map paths, such as /scorn/shops, or else files and folders on disk
   */
  FileShelf(Content content, List<String> paths) {
    this.content = content;
    for (String path : paths) {
      try {
        find(path);
      } catch (IOException | InvalidPathException e) {
        throw new Failure(path + " cannot be read: " + e.getMessage(), e);
      }
    }
  }

  private void find(String path) throws IOException {
    boolean found = false;
    var overridden = new HashSet<Path>();
    for (Path folder : path.startsWith("/") ? content.mapFolders() : List.<Path>of()) {
      Path root = folder.resolve(MapPaths.normalise(path).substring(1));
      if (Files.exists(root)) {
        found = true;
        walk(root, file -> overridden.add(folder.relativize(file)));
      }
    }
    if (!found && (path.isEmpty() || !Files.exists(Path.of(path)))) {
      throw new Failure("There is no map, file or folder " + path + ".");
    } else if (!found) {
      walk(Path.of(path), file -> true);
    }
  }

  private void walk(Path root, Predicate<Path> wanted) throws IOException {
    var found = new ArrayList<Path>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        MAX_FOLDER_DEPTH,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || !isSetAside(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            boolean isMap =
                attributes.isRegularFile()
                    && (file.equals(root) || !isSetAside(file))
                    && isMap(file);
            if (isMap) {
              found.add(file);
            } else if (file.equals(root)) {
              throw new Failure(file + " is not a map: it does not start with 'arch map'.");
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            return cause instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, cause);
          }
        });
    Collections.sort(found);
    for (Path file : found) {
      if (wanted.test(file) && seen.add(file.toRealPath())) {
        files.put(file.toString(), file);
      }
    }
  }

  private static boolean isSetAside(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.endsWith("~");
  }

  private static boolean isMap(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Line first =
          new Lines("", TextFiles.decode(in.readNBytes(SNIFFED_BYTES)), new Problems()).next();
      return first != null
          && first.is("arch")
          && (first.value().equalsIgnoreCase("map")
              || UNIQUE_ITEMS.matcher(String.valueOf(file.getFileName())).matches());
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  @Override
  public MapDraft open(String name) {
    return read(requireNonNull(files.get(name)), content);
  }

  static MapDraft read(Path file, Content content) {
    try {
      return new MapDraft(file.toString(), TextFiles.readBytes(file), content);
    } catch (IOException e) {
      throw new Failure(file + ": error: " + TextFiles.cannotRead(e), e);
    }
  }

  @Override
  public void stage(MapDraft draft) {
    byte[] bytes = draft.original.write(draft.rows());
    if (bytes.length > TextFiles.MAX_BYTES) {
      throw new Failure(
          draft.name
              + " would be over the limit of "
              + (TextFiles.MAX_BYTES >> 20)
              + " MB. Nothing was changed.");
    }
    staged.add(
        Replacement.prepare(
            requireNonNull(files.get(draft.name)),
            draft.original.write(draft.original.rows()),
            bytes));
  }

  @Override
  public void commit() {
    staged.forEach(Replacement::verify);
    staged.forEach(Replacement::install);
  }

  @Override
  public void close() {
    staged.forEach(Replacement::discard);
  }
}
