package org.crosswind.content;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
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
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.content.treasure.Artifacts;
import org.crosswind.content.treasure.Material;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/**
 * Everything a world is defined by. Any thread may read it. It shows one immutable set of
 * definitions at a time, until a {@link Revision} is adopted. The catalogues, faces and lists that
 * it hands out are views of the current set, so they may be kept; keep anything worked out from
 * them with {@link #derive}.
 */
public final class Content {
  /** The layers that the first set was read from, and the state that their files were in. */
  record Origin(List<Layer> layers, DefinitionFiles survey, List<Problem> faults) {}

  private volatile Definitions now;
  private final @Nullable Origin origin;
  private final Faces faces;
  private final Catalogue<Archetype> archetypes;
  private final Catalogue<TreasureList> treasures;
  private final Catalogue<Material> materials;
  private final Catalogue<Race> races;
  private final Catalogue<Region> regions;
  private final Catalogue<Quest> quests;

  Content(Definitions first, @Nullable Origin origin) {
    this.now = first;
    this.origin = origin;
    faces = Faces.following(() -> now.faces());
    archetypes = Catalogue.following(() -> now.archetypes());
    treasures = Catalogue.following(() -> now.treasures());
    materials = Catalogue.following(() -> now.materials());
    races = Catalogue.following(() -> now.races());
    regions = Catalogue.following(() -> now.regions());
    quests = Catalogue.following(() -> now.quests());
  }

  /** Loads the layers in order; a later one overrides an earlier one by name. */
  public static Content load(List<Layer> layers, Problems problems) {
    DefinitionFiles survey = DefinitionFiles.of(layers, problems);
    Definitions first = new ContentLoader(problems, null, new ParsedFiles()).load(survey);
    return new Content(first, new Origin(List.copyOf(layers), survey, problems.all()));
  }

  /**
   * The same definitions, with a further folder of maps that is looked in first. They cannot be
   * reloaded.
   */
  public Content withMapFolder(Path folder) {
    return new Content(now.withMapFolder(folder), null);
  }

  /** The layers that it was loaded from; none if it cannot be reloaded. */
  public List<Layer> layers() {
    return origin == null ? List.of() : origin.layers;
  }

  @Nullable Origin origin() {
    return origin;
  }

  Definitions definitions() {
    return now;
  }

  void show(Definitions next) {
    now = next;
  }

  /** A value that is worked out when first asked for, and again after each reload. */
  public <T> Supplier<T> derive(Supplier<T> work) {
    return new Derived<>(this, work);
  }

  /** The same for a list. */
  public <T> List<T> deriveList(Supplier<List<T>> work) {
    return new CurrentList<>(derive(work));
  }

  public Faces faces() {
    return faces;
  }

  public Catalogue<Archetype> archetypes() {
    return archetypes;
  }

  public Catalogue<TreasureList> treasures() {
    return treasures;
  }

  /** The artifacts as they are now. */
  public Artifacts artifacts() {
    return now.artifacts();
  }

  public Catalogue<Material> materials() {
    return materials;
  }

  public List<Formula> formulae() {
    return new CurrentList<>(() -> now.formulae());
  }

  public Catalogue<Race> races() {
    return races;
  }

  public List<BookMessage> messages() {
    return new CurrentList<>(() -> now.messages());
  }

  public Catalogue<Region> regions() {
    return regions;
  }

  public Catalogue<Quest> quests() {
    return quests;
  }

  public List<Path> featureFiles() {
    return now.featureFiles();
  }

  /** Where maps are looked for, the layer that wins first. */
  public List<Path> mapFolders() {
    return new CurrentList<>(() -> now.mapFolders());
  }

  /** The files of a kind that its feature reads for itself, the layer that wins last. */
  public List<Path> files(FileKind kind) {
    return featureFiles().stream().filter(file -> FileKind.of(file) == kind).toList();
  }

  public List<Archetype> archetypesOf(ObjectType type) {
    return deriveList(
        () -> archetypes.all().stream().filter(archetype -> archetype.type() == type).toList());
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
    return new ObjectBinder(line -> archetypes.find(line.value()), artifacts(), faces, problems);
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
        artifacts(),
        faces,
        problems);
  }

  /** The file of a map, or of a script, or null if no layer has it. */
  public @Nullable Path findMapFile(String path) {
    String relative = MapPaths.normalise(path).substring(1);
    try {
      return now.mapFolders().stream()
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
