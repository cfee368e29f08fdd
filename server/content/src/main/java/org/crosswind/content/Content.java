package org.crosswind.content;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.lore.Race;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.content.treasure.Artifacts;
import org.crosswind.content.treasure.Material;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/**
 * Everything a world is defined by. It is immutable, so any thread may read it.
 *
 * @param mapFolders where maps are looked for, the layer that wins first
 */
public record Content(
    Faces faces,
    Catalogue<Archetype> archetypes,
    Catalogue<TreasureList> treasures,
    Artifacts artifacts,
    Catalogue<Material> materials,
    List<Formula> formulae,
    Catalogue<Race> races,
    List<BookMessage> messages,
    Catalogue<Region> regions,
    Catalogue<Quest> quests,
    List<Path> featureFiles,
    List<Path> mapFolders) {

  /** Loads the layers in order; a later one overrides an earlier one by name. */
  public static Content load(List<Layer> layers, Problems problems) {
    var loader = new ContentLoader(problems);
    layers.forEach(loader::add);
    return loader.build();
  }

  /** The same definitions, with a further folder of maps that is looked in first. */
  public Content withMapFolder(Path folder) {
    return new Content(
        faces,
        archetypes,
        treasures,
        artifacts,
        materials,
        formulae,
        races,
        messages,
        regions,
        quests,
        featureFiles,
        Stream.concat(Stream.of(folder), mapFolders.stream()).toList());
  }

  /** The files of a kind that its feature reads for itself, the layer that wins last. */
  public List<Path> files(FileKind kind) {
    return featureFiles.stream().filter(file -> FileKind.of(file) == kind).toList();
  }

  public List<Archetype> archetypesOf(ObjectType type) {
    return archetypes.all().stream().filter(archetype -> archetype.type() == type).toList();
  }

  /** The region a map names, or else the fallback region. */
  public @Nullable Region regionOf(MapHeader map) {
    Region named = regions.find(map.text("region"));
    return named != null
        ? named
        : regions.all().stream().filter(Region::fallback).findFirst().orElse(null);
  }

  /** Reads objects that people wrote. One of an unknown archetype is reported and left out. */
  public ObjectBinder binder(Problems problems) {
    return new ObjectBinder(line -> archetypes.find(line.value()), artifacts, faces, problems);
  }

  /**
   * Reads saved objects. One whose archetype has gone keeps its name and saved fields, and works
   * again when the archetype returns.
   */
  public ObjectBinder savedBinder(Problems problems) {
    return new ObjectBinder(
        line -> {
          Archetype known = archetypes.find(line.value());
          if (known == null) {
            problems.warning(
                line.source(),
                "no archetype '" + line.value() + "'; the object is kept, but does nothing");
          }
          return known != null ? known : Archetype.missing(line.value(), line.source());
        },
        artifacts,
        faces,
        problems);
  }

  /** The file of a map, or of a script, or null if no layer has it. */
  public @Nullable Path findMapFile(String path) {
    String relative = MapPaths.normalise(path).substring(1);
    try {
      return mapFolders.stream()
          .map(folder -> folder.resolve(relative))
          .filter(Files::isRegularFile)
          .findFirst()
          .orElse(null);
    } catch (InvalidPathException impossibleName) {
      return null;
    }
  }

  /** Reads a map, or reports why it cannot and returns null. */
  public @Nullable MapFile readMap(String path, Problems problems) {
    Path file = findMapFile(path);
    if (file == null) {
      problems.error(new Source(path, 0), "no such map");
      return null;
    }
    return MapFile.read(TextFiles.lines(file, problems), binder(problems));
  }
}
