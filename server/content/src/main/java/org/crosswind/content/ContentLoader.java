package org.crosswind.content;

import static java.util.Objects.requireNonNullElse;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosswind.content.faces.FaceFile;
import org.crosswind.content.faces.FaceSet;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.faces.FacesBuilder;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.lore.Race;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ArchetypesBuilder;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Artifacts;
import org.crosswind.content.treasure.Material;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/** Reads the files of each layer, and then looks up the names they use for one another. */
final class ContentLoader {
  private final Problems problems;
  private final FacesBuilder faces;
  private final ArchetypesBuilder archetypes;
  private final List<Material> materials = new ArrayList<>();
  private final List<TreasureList> treasures = new ArrayList<>();
  private final List<List<Artifact.Text>> artifactsByLayer = new ArrayList<>();
  private final List<Formula> formulae = new ArrayList<>();
  private final List<Race> races = new ArrayList<>();
  private final List<BookMessage> messages = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<Quest> quests = new ArrayList<>();
  private final Set<Path> questFiles = new HashSet<>();
  private final List<Path> featureFiles = new ArrayList<>();
  private final List<Path> mapFolders = new ArrayList<>();

  private final ParsedFiles parsed;

  ContentLoader(Problems problems, @Nullable Faces earlier, ParsedFiles parsed) {
    this.parsed = parsed;
    this.problems = problems;
    this.faces = new FacesBuilder(problems, earlier);
    this.archetypes = new ArchetypesBuilder(problems, new Catalogue<>(List.of(), Archetype::id));
  }

  Definitions load(DefinitionFiles survey) {
    survey.layers().forEach(this::add);
    return build();
  }

  private void add(DefinitionFiles.Listed layer) {
    Path maps = layer.maps();
    if (maps != null) {
      mapFolders.add(0, maps);
    }
    artifactsByLayer.add(new ArrayList<>());
    layer
        .files()
        .forEach(
            (kind, files) -> {
              for (Path file : files) {
                try {
                  read(kind, file);
                } catch (IOException e) {
                  problems.error(new Source(file.toString(), 0), TextFiles.cannotRead(e));
                }
              }
            });
  }

  private void read(FileKind kind, Path file) throws IOException {
    switch (kind) {
      case FACE_SETS -> FaceSet.read(lines(file)).forEach(faces::add);
      case PACKED_PICTURES ->
          faces.addPacked(file, Integer.parseInt(MoreFiles.getFileExtension(file)));
      case PICTURE -> faces.addPicture(file);
      case FACES -> faces.add(parsed.<FaceFile>parse(file, problems, FaceFile::read));
      case MATERIALS -> materials.addAll(Material.read(lines(file)));
      case ARCHETYPES -> {
        List<ObjectText> definitions =
            parsed.parse(file, problems, lines -> ObjectText.readAll(lines, "object"));
        definitions.forEach(definition -> definition.animations().forEach(faces::add));
        archetypes.add(definitions);
      }
      case TREASURES ->
          treasures.addAll(parsed.<List<TreasureList>>parse(file, problems, TreasureList::read));
      case ARTIFACTS ->
          artifactsByLayer.get(artifactsByLayer.size() - 1).addAll(Artifact.read(lines(file)));
      case FORMULAE -> Formula.read(lines(file), formulae);
      case RACES -> races.addAll(Race.read(lines(file)));
      case MESSAGES -> {
        for (BookMessage message : BookMessage.read(lines(file))) {
          messages.removeIf(
              earlier -> !message.id().isEmpty() && earlier.id().equals(message.id()));
          messages.add(message);
        }
      }
      case REGIONS -> regions.addAll(Region.read(lines(file)));
      case QUESTS -> readQuests(file);
      case ATTACK_MESSAGES, BELLS, CITY_LIFE -> featureFiles.add(file);
      case UNSUPPORTED ->
          problems.warning(
              new Source(file.toString(), 0),
              "this kind of file is not supported, and has no effect");
    }
  }

  private Lines lines(Path file) {
    return TextFiles.lines(file, problems);
  }

  private void readQuests(Path file) {
    if (questFiles.add(file.normalize())) {
      quests.addAll(Quest.read(lines(file), include -> include(file, include)));
    }
  }

  /**
   * An include is relative to its file, or with a leading slash to the maps folder, which it cannot
   * leave.
   */
  private void include(Path from, Line line) {
    Path root =
        mapFolders.stream()
            .filter(from::startsWith)
            .findFirst()
            .orElse(requireNonNullElse(from.getParent(), Path.of("")));
    String path = MapPaths.resolve("/" + root.relativize(from), line.value());
    Path file = path.indexOf('\0') < 0 ? root.resolve(path.substring(1)) : root;
    if (Files.isRegularFile(file)) {
      readQuests(file);
    } else {
      problems.error(line.source(), "no quest file " + path);
    }
  }

  private Definitions build() {
    Faces allFaces = faces.build();
    var allMaterials = new Catalogue<>(materials, Material::name);
    var allRaces = new Catalogue<>(races, Race::name);
    Set<String> ofSomeRace =
        races.stream()
            .flatMap(race -> race.members().stream())
            .map(Race.Member::archetype)
            .collect(Collectors.toSet());
    Catalogue<Archetype> allArchetypes =
        archetypes.build(
            allFaces,
            (name, values) -> {
              Material.name(values, allMaterials.all());
              if (ofSomeRace.contains(name)) {
                allRaces.all().forEach(race -> race.mark(name, values));
              }
            });
    var binder =
        new ObjectBinder(
            line -> allArchetypes.find(line.value()),
            ObjectBinder.ArtifactLookup.NONE,
            allFaces,
            problems);
    var artifacts = new ArrayList<Artifact>();
    for (List<Artifact.Text> texts : artifactsByLayer) {
      // Within a layer several artifacts may share a name and type, for different objects.
      List<Artifact> layer = texts.stream().map(text -> text.bind(binder)).toList();
      artifacts.removeIf(
          old ->
              layer.stream()
                  .anyMatch(
                      a ->
                          a.name().equals(old.name())
                              && a.changes().type() == old.changes().type()));
      artifacts.addAll(layer);
    }
    var content =
        new Definitions(
            allFaces,
            allArchetypes,
            new Catalogue<>(treasures, TreasureList::name),
            new Artifacts(artifacts, allFaces, allArchetypes),
            allMaterials,
            List.copyOf(formulae),
            allRaces,
            List.copyOf(messages),
            new Catalogue<>(regions, Region::name),
            new Catalogue<>(quests, Quest::code),
            List.copyOf(featureFiles),
            List.copyOf(mapFolders));
    new References(content, problems).check();
    return content;
  }
}
