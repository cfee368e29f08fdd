package org.crosswind.content;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The files of definitions in some layers, before they are read. Two are equal if no file was
 * saved, added or removed between them.
 */
record DefinitionFiles(List<Listed> layers, Set<FileStamp> stamps) {
  record Listed(@Nullable Path maps, Map<FileKind, List<Path>> files) {}

  static DefinitionFiles of(List<Layer> layers, Problems problems) {
    List<Listed> listed =
        layers.stream().map(layer -> new Listed(layer.maps(), layer.files(problems))).toList();
    return new DefinitionFiles(
        listed,
        listed.stream()
            .flatMap(layer -> layer.files.values().stream())
            .flatMap(List::stream)
            .map(FileStamp::of)
            .collect(Collectors.toSet()));
  }

  /** The files that are not as they were in the other. */
  List<Path> differences(DefinitionFiles other) {
    return Sets.symmetricDifference(stamps, other.stamps).stream()
        .map(FileStamp::file)
        .distinct()
        .sorted()
        .toList();
  }
}
