package org.crosswind.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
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
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapPaths;

/** Lists what is under the folders of maps, by map path, such as {@code /scorn/shops/bank}. */
public final class MapTree {
  private static final int MAX_FOLDER_DEPTH = 32;
  private static final int OPENING_BYTES = 2048;
  private static final Pattern OPENING =
      Pattern.compile("(?i)(?:\u00ef\u00bb\u00bf)?(?:\\s++|#[^\\r\\n]*+)*+arch[ \\t]+map\\s");

  private MapTree() {}

  /** Every map. Where layers share a path, the file is the one that the server would load. */
  public static SortedMap<String, Path> maps(Content content) {
    SortedMap<String, Path> all = files(content);
    all.values().removeIf(file -> !isMap(file));
    return all;
  }

  /** Every file, including scripts and dialogs, apart from hidden ones and editors' backups. */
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

  /** Whether the file starts as a map does. */
  public static boolean isMap(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return OPENING.matcher(new String(in.readNBytes(OPENING_BYTES), ISO_8859_1)).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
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
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), MAX_FOLDER_DEPTH, visitor);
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
