package org.crosswind.tools.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.crosswind.content.Layer;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.tools.Failure;

/** The files that a check is about: all, or those at or under some paths. */
final class CheckScope {
  private final List<Path> roots;
  private final Map<String, Boolean> known = new ConcurrentHashMap<>();

  /** Each path is a file or folder of some layer, or a map path such as {@code /scorn}. */
  CheckScope(List<Path> paths, List<Layer> layers) {
    List<Path> mapFolders =
        layers.stream().flatMap(layer -> Stream.ofNullable(layer.maps())).toList();
    List<Path> read =
        Stream.concat(
                mapFolders.stream(), layers.stream().flatMap(layer -> layer.definitions().stream()))
            .toList();
    roots = paths.stream().flatMap(path -> locate(path, read, mapFolders).stream()).toList();
  }

  private static List<Path> locate(Path path, List<Path> read, List<Path> mapFolders) {
    if (Files.exists(path)
        && read.stream().anyMatch(root -> isUnder(path, root) || isUnder(root, path))) {
      return List.of(path);
    }
    List<Path> among =
        mapFolders.stream()
            .map(folder -> folder.resolve(MapPaths.normalise(path.toString()).substring(1)))
            .filter(Files::exists)
            .toList();
    if (among.isEmpty()) {
      throw new Failure(
          Files.exists(path)
              ? path
                  + " is not part of the world. Add its layer with -data; maps belong in the layer's maps folder."
              : "There is no file, folder or map " + path + ".");
    }
    return among;
  }

  /** By name or by following links. */
  private static boolean isUnder(Path path, Path root) {
    try {
      return path.toAbsolutePath().normalize().startsWith(root.toAbsolutePath().normalize())
          || path.toRealPath().startsWith(root.toRealPath());
    } catch (IOException missing) {
      return false;
    }
  }

  boolean has(String file) {
    return roots.isEmpty()
        || known.computeIfAbsent(
            file, unused -> roots.stream().anyMatch(root -> isUnder(Path.of(file), root)));
  }

  /**
   * Whether the file was asked for by itself and has no ending, so that it is meant to be a map.
   */
  boolean names(Path file, String mapPath) {
    return mapPath.lastIndexOf('.') < mapPath.lastIndexOf('/')
        && roots.stream().anyMatch(root -> isUnder(root, file));
  }
}
