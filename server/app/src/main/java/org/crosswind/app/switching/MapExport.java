package org.crosswind.app.switching;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.crosswind.app.switching.ObjectFile.Thing;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Source;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Store;

/** Exports private maps, unique squares, template maps and overlays. */
record MapExport(
    Content content, Layout layout, UnaryOperator<String> theirPath, ExportWriter writer) {
  void write(Store store) {
    Exporter.forEachGroup(
        store,
        "home/",
        "//",
        Kind.PRIVATE_MAPS,
        writer,
        (path, entries) -> home(MapAddress.parse("~" + path), entries));
    Exporter.forEachGroup(
        store,
        "map/",
        "//",
        Kind.UNIQUE_SQUARES,
        writer,
        (path, entries) -> shared(MapAddress.parse("/" + path), entries));
  }

  private void home(MapAddress map, Map<String, String> entries) {
    String theirs = theirPath.apply(map.toString());
    writer.give(
        Kind.PRIVATE_MAPS,
        map.toString(),
        () -> {
          if (theirs.equals(map.toString())) {
            throw new Unusable(source(map), "its owner was not taken");
          }
          writer.write(
              writer.free(layout.players(), theirs.substring(1)), whole(map, entries, "unique"));
        });
  }

  private void shared(MapAddress map, Map<String, String> all) {
    var entries = new TreeMap<>(all);
    String overlay = entries.remove(MapImport.OVERLAY);
    String path = map.file().substring(1);
    if (overlay != null) {
      writer.give(
          Kind.OVERLAYS,
          map.toString(),
          () -> {
            MapFile original = MapImport.original(content, map);
            if (original == null) {
              throw new Unusable(source(map), "this world has no such map to lay it on");
            }
            var header =
                Maps.filterKeys(original.header().fields(), key -> !key.startsWith("tile_path_"));
            writer.write(
                writer.free(layout.overlays(), path),
                header(header) + text(things(map, Map.of(MapImport.OVERLAY, overlay))));
          });
    }
    if (map.file().startsWith(MapNames.TEMPLATES + "/")) {
      writer.give(
          Kind.TEMPLATE_MAPS,
          map.toString(),
          () ->
              writer.write(
                  writer.free(layout.templates(), path.substring(MapNames.TEMPLATES.length())),
                  whole(map, entries, "template")));
    } else if (!entries.isEmpty()) {
      writer.give(
          Kind.UNIQUE_SQUARES,
          map.toString(),
          () ->
              writer.write(
                  writer.free(layout.uniques(), path.replace('/', '@') + ".v00"),
                  uniques(map, entries)));
    }
  }

  /**
   * The C server drops all the unique objects of the map's file, so those that we leave to it go in
   * too.
   */
  private String uniques(MapAddress map, Map<String, String> entries) throws Unusable {
    List<Thing> saved = things(map, entries);
    if (entries.containsKey(MapImport.HEADER)) {
      writer.report.left(
          Kind.UNIQUE_SQUARES,
          map.toString(),
          source(map),
          "it is kept whole here, but the C server keeps only its unique squares");
      return text(Uniques.THEIRS.among(saved, Thing::blueprint));
    }
    MapFile original = MapImport.original(content, map);
    List<Blueprint> objects = original == null ? List.of() : original.objects();
    Set<Blueprint> ours = Set.copyOf(Uniques.OURS.among(objects, object -> object));
    List<Blueprint> unsaved =
        Uniques.THEIRS.among(objects, object -> object).stream()
            .filter(
                object -> !ours.contains(object) || !entries.containsKey(Uniques.square(object)))
            .toList();
    return text(things(map, Map.of("", ObjectWriter.text(unsaved)))) + text(saved);
  }

  /**
   * @param kind the header's switch that makes the C server save the map where it found it
   */
  private String whole(MapAddress map, Map<String, String> entries, String kind) throws Unusable {
    var fields =
        new LinkedHashMap<>(
            ObjectFile.of(
                    map.storeKey() + MapImport.HEADER,
                    entries.getOrDefault(MapImport.HEADER, ""),
                    content)
                .header()
                .fields());
    fields.remove("unique");
    fields.put(kind, "1");
    return header(fields) + text(things(map, entries));
  }

  private static String header(Map<String, String> fields) {
    return new MapFile(new MapHeader(ImmutableMap.copyOf(fields)), List.of()).text();
  }

  private List<Thing> things(MapAddress map, Map<String, String> entries) throws Unusable {
    var things = new ArrayList<Thing>();
    for (var entry : entries.entrySet()) {
      if (!entry.getKey().equals(MapImport.HEADER)) {
        things.addAll(
            ObjectFile.of(map.storeKey() + entry.getKey(), entry.getValue(), content).things());
      }
    }
    return things;
  }

  private String text(List<Thing> things) {
    return ObjectFile.text(things.stream().map(Thing::text).toList(), theirPath);
  }

  private static Source source(MapAddress map) {
    return new Source(map.storeKey(), 0);
  }
}
