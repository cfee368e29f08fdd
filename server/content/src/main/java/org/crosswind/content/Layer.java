package org.crosswind.content;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * One read-only source of content.
 *
 * @param definitions folders, or single files, that hold everything but maps
 * @param maps the folder that map paths start from, if the layer has one
 * @param kind what every file is, if their names do not say
 * @param root the folder whose layout gave the rest, if one did
 */
public record Layer(
    List<Path> definitions, @Nullable Path maps, @Nullable FileKind kind, @Nullable Path root) {
  static final int MAX_FOLDER_DEPTH = 32;
  private static final ImmutableList<String> OWN_FOLDERS =
      ImmutableList.of("archetypes", "treasures", "formulae");

  public Layer(List<Path> definitions, @Nullable Path maps, @Nullable FileKind kind) {
    this(definitions, maps, kind, null);
  }

  /**
   * Recognises the packed layout, an arch tree or a folder that holds one, a maps checkout, and our
   * own layout.
   */
  public static Layer of(Path root) {
    Path maps = root.resolve("maps");
    if (!Files.isDirectory(maps)
        && (Files.exists(root.resolve("regions.reg"))
            || Files.exists(root.resolve("world.quests")))) {
      return new Layer(List.of(), root, null, root);
    }
    List<Path> folders =
        Stream.concat(Stream.of("arch"), OWN_FOLDERS.stream())
            .map(root::resolve)
            .filter(Files::isDirectory)
            .toList();
    // A project's root may hold anything, so beside these folders only its own files count.
    List<Path> definitions =
        folders.isEmpty()
            ? List.of(root)
            : Stream.concat(filesIn(root).stream(), folders.stream()).toList();
    return new Layer(definitions, Files.isDirectory(maps) ? maps : null, null, root);
  }

  public static Layer ofFile(Path file, FileKind kind) {
    return new Layer(List.of(file), null, kind);
  }

  public Layer withMaps(Path folder) {
    return new Layer(definitions, folder, kind, root);
  }

  /** The layer as it is laid out now. Its folder may have gained files, or a folder of maps. */
  public Layer current() {
    if (root == null) {
      return this;
    }
    Layer now = of(root);
    boolean mapsGiven = maps != null && !maps.equals(root) && !maps.equals(root.resolve("maps"));
    return maps != null && mapsGiven ? now.withMaps(maps) : now;
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The layer's files by kind, each kind in order of path. */
  Map<FileKind, List<Path>> files(Problems problems) {
    var found = new EnumMap<FileKind, List<Path>>(FileKind.class);
    definitions.forEach(root -> walk(root, false, found, problems));
    if (maps != null) {
      walk(maps, true, found, problems);
    }
    return found;
  }

  private void walk(
      Path root, boolean amongMaps, Map<FileKind, List<Path>> found, Problems problems) {
    var files = new ArrayList<Path>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            // Upstream keeps unused and obsolete work in dev, and its packed layout has help pages
            // named like content.
            boolean passedOver =
                name.startsWith(".")
                    || folder.equals(maps)
                    || folder.equals(root.resolve("maps"))
                    || (!amongMaps
                        && root.equals(folder.getParent())
                        && Set.of("dev", "help", "wizhelp", "adm", "i18n").contains(name));
            return passedOver && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName());
            // Among maps, a file called "treasures" or "races" is a map.
            if (!name.startsWith(".") && (!amongMaps || name.contains("."))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
              problems.error(new Source(file.toString(), 0), TextFiles.cannotRead(cause));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), MAX_FOLDER_DEPTH, visitor);
    } catch (IOException e) {
      problems.error(new Source(root.toString(), 0), TextFiles.cannotRead(e));
    }
    Collections.sort(files);
    for (Path file : files) {
      FileKind itsKind = kind != null ? kind : FileKind.of(file);
      if (itsKind != null) {
        found.computeIfAbsent(itsKind, unused -> new ArrayList<>()).add(file);
      }
    }
  }
}
