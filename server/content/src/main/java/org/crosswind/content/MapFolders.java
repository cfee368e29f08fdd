package org.crosswind.content;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.*;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crosswind.content.maps.MapPaths;

/** Lists the files under a world's folders of maps. */
@Internal
public final class MapFolders {
  private MapFolders() {}

  /**
   * Every file by its map path, including scripts and dialogs, apart from hidden ones and editors'
   * backups.
   */
  public static SortedMap<String, Path> files(Content content) {
    var all = new TreeMap<String, Path>();
    for (Path folder : content.mapFolders()) {
      under(folder)
          .forEach(
              file ->
                  all.putIfAbsent(MapPaths.normalise(folder.relativize(file).toString()), file));
    }
    return all;
  }

  /** The files in a folder and those below it, or just the file if it is one. */
  public static List<Path> under(Path root) {
    var files = new ArrayList<Path>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            // Loading the content has reported it.
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(
          root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Layer.MAX_FOLDER_DEPTH, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Collections.sort(files);
    return files;
  }

  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.endsWith("~");
  }
}
