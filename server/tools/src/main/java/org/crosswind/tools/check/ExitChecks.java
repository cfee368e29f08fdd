package org.crosswind.tools.check;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.maps.MapAddress;
import org.jspecify.annotations.Nullable;

/** Follows exits and tiles to their maps. */
final class ExitChecks {
  private static final ImmutableList<String> SIDES =
      ImmutableList.of("north", "east", "south", "west");

  private final Content content;
  private final Hints hints;
  private final Map<String, Optional<MapHeader>> headers = new HashMap<>();

  ExitChecks(Content content, Hints hints, List<MapSurvey> surveys) {
    this.content = content;
    this.hints = hints;
    surveys.forEach(map -> headers.put(map.path, Optional.ofNullable(map.header)));
  }

  private @Nullable MapHeader header(String path) {
    return headers
        .computeIfAbsent(
            path,
            unused ->
                Optional.ofNullable(content.findMapFile(path))
                    .map(file -> MapHeader.read(TextFiles.lines(file, new Problems()))))
        .orElse(null);
  }

  void check(MapSurvey map, MapHeader header, Consumer<Finding> report) {
    for (Placed placed : map.notable) {
      switch (placed.object().type()) {
        case EXIT, PLAYER_CHANGER -> toMap(placed, map.path, report);
        case TELEPORTER -> {
          if (!toMap(placed, map.path, report)) {
            within(placed, header, report);
          }
        }
        case HOLE, TRAPDOOR -> within(placed, header, report);
        default -> {}
      }
    }
    for (int side = 0; side < SIDES.size(); side++) {
      if (!header.tilePath(side).isEmpty()) {
        tile(map, header, side, finding -> report.accept(finding.on(map.path, null, null)));
      }
    }
    String region = header.text("region");
    if (!region.isEmpty() && content.regions().find(region) == null) {
      report.accept(
          Finding.warning("region", map.headerLine("region"), "no region '" + region + "'")
              .suggesting(hints.near("region", region))
              .on(map.path, null, null));
    }
  }

  /** Tells whether the object has a path. */
  boolean toMap(Placed exit, String from, Consumer<Finding> report) {
    var terms = new ExitTerms(exit.object());
    String path = terms.path();
    if (path != null && ExitTerms.isGenerated(path)) {
      var recipe =
          new Lines("", Strings.nullToEmpty(exit.object().get(TextField.MSG)), new Problems());
      for (Line line = recipe.next(); line != null; line = recipe.next()) {
        if (line.is("final_map") && !line.value().isEmpty()) {
          reach(exit, "msg", MapPaths.normalise(line.value()), report);
        }
      }
    } else if (path != null) {
      String target =
          path.startsWith("~") ? MapAddress.parse(path).file() : MapPaths.resolve(from, path);
      MapHeader far = reach(exit, "slaying", target, report);
      boolean toEntrance = terms.x() == -1 && terms.y() == -1;
      if (far != null && !toEntrance && isOff(terms, far)) {
        report.accept(
            exit.warning(
                "exit",
                "hp",
                offEdge(exit, target, far) + ", so players arrive at its entrance instead"));
      }
    }
    return path != null;
  }

  private @Nullable MapHeader reach(
      Placed exit, String key, String target, Consumer<Finding> report) {
    MapHeader far = header(target);
    if (far == null) {
      report.accept(
          exit.error(
                  "exit",
                  key,
                  exit
                      + " leads to '"
                      + target
                      + "', which "
                      + (content.findMapFile(target) == null ? "does not exist" : "is not a map"))
              .suggesting(hints.nearFile(target)));
    }
    return far;
  }

  private static void within(Placed way, MapHeader map, Consumer<Finding> report) {
    boolean tiled =
        IntStream.range(0, SIDES.size()).anyMatch(side -> !map.tilePath(side).isEmpty());
    if (!tiled && isOff(new ExitTerms(way.object()), map)) {
      report.accept(way.warning("exit", "hp", offEdge(way, "this map", map)));
    }
  }

  private static boolean isOff(ExitTerms terms, MapHeader map) {
    return terms.x() < 0 || terms.y() < 0 || terms.x() >= map.width() || terms.y() >= map.height();
  }

  private static String offEdge(Placed way, String name, MapHeader map) {
    var terms = new ExitTerms(way.object());
    return way
        + " leads to "
        + terms.x()
        + ","
        + terms.y()
        + ", off the edge of "
        + name
        + " ("
        + map.width()
        + " by "
        + map.height()
        + ")";
  }

  private void tile(MapSurvey map, MapHeader header, int side, Consumer<Finding> report) {
    String path = MapPaths.resolve(map.path, header.tilePath(side));
    String tile = "the " + SIDES.get(side) + " tile '" + path + "'";
    Supplier<Source> line = () -> map.headerLine("tile_path_" + (side + 1));
    MapHeader far = header(path);
    if (far == null) {
      report.accept(
          Finding.error("tiling", line.get(), tile + " does not exist")
              .suggesting(hints.nearFile(path)));
      return;
    }
    String back = far.tilePath((side + 2) % SIDES.size());
    if (back.isEmpty() || !MapPaths.resolve(path, back).equals(map.path)) {
      report.accept(
          Finding.warning(
              "tiling",
              line.get(),
              tile
                  + " does not join back: on its "
                  + SIDES.get((side + 2) % SIDES.size())
                  + " it has "
                  + (back.isEmpty() ? "no tile" : "'" + MapPaths.resolve(path, back) + "'")));
    }
    MapHeader.Figure edge = side % 2 == 0 ? MapHeader.Figure.WIDTH : MapHeader.Figure.HEIGHT;
    if (far.get(edge) != header.get(edge)) {
      report.accept(
          Finding.error(
              "tiling",
              line.get(),
              tile
                  + " has a "
                  + Ascii.toLowerCase(edge.name())
                  + " of "
                  + far.get(edge)
                  + ", and this map of "
                  + header.get(edge)));
    }
  }
}
