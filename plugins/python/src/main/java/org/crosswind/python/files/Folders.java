package org.crosswind.python.files;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.python.runtime.SourceTree;

/**
 * The folders that scripts are told of. They see one folder of maps, behind which the layers lie
 * one over another.
 *
 * @param mapFolders the layer that wins first
 */
public record Folders(List<Path> mapFolders, Path local, Path configuration) implements SourceTree {
  public Folders {
    mapFolders = Lists.transform(mapFolders, Folders::plain);
    local = plain(local);
    configuration = plain(configuration);
  }

  static Path plain(Path path) {
    return path.toAbsolutePath().normalize();
  }

  public Path maps() {
    return mapFolders.isEmpty() ? local.resolve("maps") : mapFolders.get(mapFolders.size() - 1);
  }

  public Path data() {
    return requireNonNullElse(maps().getParent(), maps());
  }

  /** The path by which scripts know a path of the game, such as {@code /python/bank.py}. */
  public String among(String mapPath) {
    return maps() + MapPaths.normalise(mapPath);
  }

  @Override
  public Path locate(String path) {
    List<Path> all = candidates(path);
    return all.size() == 1
        ? all.get(0)
        : all.stream().filter(Files::exists).findFirst().orElse(all.get(all.size() - 1));
  }

  /** The names in a folder of any layer, in order. */
  public List<String> list(String path) throws IOException {
    var names = new TreeSet<String>();
    for (Path folder : candidates(path)) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> entries = Files.list(folder)) {
          entries.forEach(entry -> names.add(entry.getFileName().toString()));
        }
      }
    }
    return List.copyOf(names);
  }

  private List<Path> candidates(String path) {
    Path file = plain(Path.of(path));
    return file.startsWith(maps()) && !mapFolders.isEmpty()
        ? mapFolders.stream().map(layer -> layer.resolve(maps().relativize(file))).toList()
        : List.of(file);
  }
}
