package org.crosswind.app.switching;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.app.switching.ObjectFile.Thing;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.text.Problems;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Change;
import org.jspecify.annotations.Nullable;

/** Imports private maps, unique squares, template maps and overlays. */
final class MapImport {
  static final String HEADER = "header";
  static final String OVERLAY = "overlay";
  private static final Pattern UNIQUE_FILE = Pattern.compile("(.+)\\.v0\\d");

  private interface Reader {
    /** The map's entries in the store, by the ends of their keys. */
    Map<String, String> read(ObjectFile file) throws Unusable;
  }

  private final Layout layout;
  private final Content content;
  private final MapNames names;
  private final ImportBatch batch;
  private final Set<String> claimed = new HashSet<>();

  MapImport(Layout layout, Content content, MapNames names, ImportBatch batch) {
    this.layout = layout;
    this.content = content;
    this.names = names;
    this.batch = batch;
  }

  /**
   * @param playersFiles all that are in the players' folder. Characters must have been taken.
   */
  void run(List<Path> playersFiles) {
    playersFiles.forEach(this::playersFile);
    batch.files(Kind.UNIQUE_SQUARES, layout.uniques()).forEach(this::uniqueSquares);
    for (Path file : batch.files(Kind.TEMPLATE_MAPS, layout.templates())) {
      var map = MapAddress.parse(MapNames.TEMPLATES + "/" + layout.templates().relativize(file));
      take(Kind.TEMPLATE_MAPS, map, file, this::whole);
    }
    // A server may keep its state beside its maps, which are then no overlays.
    if (!Importer.isContent(layout.overlays(), content)) {
      for (Path file : batch.files(Kind.OVERLAYS, layout.overlays())) {
        take(
            Kind.OVERLAYS,
            MapAddress.parse("/" + layout.overlays().relativize(file)),
            file,
            this::overlay);
      }
    }
  }

  private void playersFile(Path file) {
    String owner = PeopleImport.owner(layout, file);
    String name = file.getFileName().toString();
    if (name.startsWith("_") && layout.players().resolve(owner).equals(file.getParent())) {
      MapAddress map = names.home(owner, name);
      if (batch.has(Kind.CHARACTERS, owner)) {
        take(Kind.PRIVATE_MAPS, map, file, this::whole);
      } else {
        batch.report.left(
            Kind.PRIVATE_MAPS, map.toString(), new Unusable(file, "its owner was not taken"));
      }
    } else if (!List.of(
            owner + CharacterFile.ENDING,
            owner + Journals.QUEST_FILE,
            owner + Journals.KNOWLEDGE_FILE)
        .contains(name)) {
      batch.report.left(
          Kind.CHARACTERS,
          owner,
          new Unusable(
              file,
              name.endsWith(".dead")
                  ? "the character is dead for good"
                  : "not a character, its journal or a private map"));
    }
  }

  private void uniqueSquares(Path file) {
    Matcher name = UNIQUE_FILE.matcher(layout.uniques().relativize(file).toString());
    if (!name.matches()) {
      batch.report.left(
          Kind.UNIQUE_SQUARES,
          file.getFileName().toString(),
          new Unusable(file, "the name should end in .v00"));
      return;
    }
    var map = MapAddress.parse(names.path(name.group(1), '@'));
    take(Kind.UNIQUE_SQUARES, map, file, saved -> uniqueSquares(map, saved));
  }

  /**
   * The C server's file replaces all of a map's unique objects, so a square that it omits is empty.
   */
  private Map<String, String> uniqueSquares(MapAddress map, ObjectFile saved) throws Unusable {
    Map<String, String> squares = bySquare(Uniques.OURS.among(saved.things(), Thing::blueprint));
    MapFile original = original(content, map);
    if (original != null) {
      Uniques.OURS
          .among(original.objects(), object -> object)
          .forEach(object -> squares.putIfAbsent(Uniques.square(object), ""));
    }
    return squares;
  }

  static @Nullable MapFile original(Content content, MapAddress map) {
    return content.findMapFile(map.file()) == null
        ? null
        : content.readMap(map.file(), new Problems());
  }

  private Map<String, String> whole(ObjectFile saved) throws Unusable {
    String header = new MapFile(saved.header(), List.of()).text();
    Map<String, String> entries = bySquare(saved.things());
    entries.put(HEADER, header);
    return entries;
  }

  private Map<String, String> overlay(ObjectFile saved) throws Unusable {
    saved.header();
    return Map.of(OVERLAY, String.join("", bySquare(saved.things()).values()));
  }

  private Map<String, String> bySquare(List<Thing> things) {
    var squares = new TreeMap<String, StringBuilder>();
    things.stream()
        .filter(thing -> thing.blueprint().type() != ObjectType.PLAYER)
        .forEach(
            thing ->
                squares
                    .computeIfAbsent(
                        Uniques.square(thing.blueprint()), unused -> new StringBuilder())
                    .append(ObjectFile.text(List.of(thing.text()), names::ours)));
    return new TreeMap<>(Maps.transformValues(squares, StringBuilder::toString));
  }

  private void take(Kind kind, MapAddress map, Path file, Reader reader) {
    String key = map.storeKey();
    batch.take(
        kind,
        map.toString(),
        () -> {
          if (!claimed.add(kind + key)) {
            throw new Unusable(file, "another file holds the same map");
          }
          List<String> old =
              batch.saved(key).stream()
                  .filter(end -> end.equals(OVERLAY) == (kind == Kind.OVERLAYS))
                  .toList();
          batch.checkFree(kind, !old.isEmpty(), Unusable.whole(file));
          var saved = ObjectFile.open(file, content);
          var changes = new ArrayList<Change>();
          old.forEach(end -> changes.add(new Change.Erase(key + end)));
          reader.read(saved).forEach((end, text) -> changes.add(Change.put(key + end, text)));
          saved.noteDoubts(batch.report, kind, map.toString());
          if (kind != Kind.TEMPLATE_MAPS && content.findMapFile(map.file()) == null) {
            batch.report.note(
                kind,
                map.toString(),
                Unusable.whole(file),
                "this world has no such map; it is kept under that path");
          }
          return changes;
        });
  }
}
