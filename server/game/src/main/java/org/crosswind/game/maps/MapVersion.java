package org.crosswind.game.maps;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.crosswind.content.Content;
import org.crosswind.content.FileStamp;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/** Which version of a map's file was read, and what was wrong with it. */
record MapVersion(FileStamp stamp, List<Problem> faults, List<Blueprint> uniques) {
  /** A file as it was just read; null if it is no map. */
  record Read(MapVersion version, @Nullable MapFile file) {}

  static Read read(Content content, String path, Problems problems) {
    FileStamp stamp = stamp(content, path);
    MapFile file = content.readMap(path, problems);
    List<Blueprint> uniques =
        file == null
            ? List.of()
            : file.objects().stream().filter(UniqueSquares::isUniqueItem).toList();
    return new Read(new MapVersion(stamp, problems.all(), uniques), file);
  }

  static FileStamp stamp(Content content, String path) {
    return FileStamp.of(requireNonNullElse(content.findMapFile(path), Path.of("")));
  }

  /** The squares to which the newer version has moved a unique item from one of these. */
  Set<String> movedFrom(Set<String> squares, MapVersion newer) {
    var arrivals = new ArrayList<>(newer.uniques);
    var gone = new ArrayList<Blueprint>();
    for (Blueprint old : uniques) {
      if (take(arrivals, item -> isSameThing(item, old) && square(item).equals(square(old)))
          == null) {
        gone.add(old);
      }
    }
    var targets = new HashSet<String>();
    for (Blueprint old : gone) {
      Blueprint moved = take(arrivals, item -> isSameThing(item, old));
      if (moved != null && squares.contains(square(old)) && !UniqueSquares.isUniqueFloor(old)) {
        targets.add(square(moved));
      }
    }
    newer.uniques.stream()
        .filter(UniqueSquares::isUniqueFloor)
        .map(MapVersion::square)
        .forEach(targets::remove);
    return targets;
  }

  private static @Nullable Blueprint take(List<Blueprint> from, Predicate<Blueprint> test) {
    int at = Iterables.indexOf(from, test::test);
    return at < 0 ? null : from.remove(at);
  }

  private static boolean isSameThing(Blueprint a, Blueprint b) {
    return a.archetype() == b.archetype() && a.name().equals(b.name());
  }

  private static String square(Blueprint object) {
    return UniqueSquares.key(object.x(), object.y());
  }
}
