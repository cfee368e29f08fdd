package org.crosswind.tools.render;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;

/** A map as a person names it: by its map path, or by its file, which need not be in any layer. */
public record NamedMap(String path, Path file) {
  public static NamedMap find(Content content, String name) {
    Path onDisk = onDisk(name);
    Path inLayer = content.findMapFile(name);
    if (inLayer != null && (onDisk == null || name.startsWith("/"))) {
      return new NamedMap(MapPaths.normalise(name), inLayer);
    } else if (onDisk == null) {
      throw new Failure("There is no map or file " + name + ".");
    }
    Path whole = onDisk.toAbsolutePath().normalize();
    Path folder =
        content.mapFolders().stream()
            .map(each -> each.toAbsolutePath().normalize())
            .filter(whole::startsWith)
            .findFirst()
            .orElse(whole.getParent());
    return new NamedMap(
        MapPaths.normalise(requireNonNull(folder).relativize(whole).toString()), onDisk);
  }

  private static @Nullable Path onDisk(String name) {
    try {
      return Files.isRegularFile(Path.of(name)) ? Path.of(name) : null;
    } catch (InvalidPathException impossibleName) {
      return null;
    }
  }

  public MapFile read(Content content, Problems problems) {
    MapFile map = MapFile.read(TextFiles.lines(file, problems), content.binder(problems));
    if (map == null) {
      throw new Failure(problems.errors().get(0).toString());
    }
    return map;
  }
}
