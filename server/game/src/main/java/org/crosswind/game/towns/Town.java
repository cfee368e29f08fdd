package org.crosswind.game.towns;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;

/**
 * Where townsfolk appear on one map, from a .citylife file.
 *
 * @param population the most that are out when the map is first loaded
 * @param zones where those stand: left, top, and right and bottom not included
 * @param points where later ones come out, as x and y
 */
record Town(
    String map,
    int population,
    List<List<Integer>> zones,
    List<List<Integer>> points,
    List<String> archetypes) {
  private static final int MAX_POPULATION = 100;

  static List<Town> read(Lines lines) {
    var towns = new ArrayList<Town>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("map")) {
        Town town = read(lines, line);
        if (town.archetypes.isEmpty()) {
          lines.error(line, "the map has no 'arch' line, so nobody will live there");
        } else {
          towns.add(town);
        }
      } else {
        lines.unknown(line, "before the first map");
      }
    }
    return towns;
  }

  private static Town read(Lines lines, Line opening) {
    int population = 0;
    var zones = new ArrayList<List<Integer>>();
    var points = new ArrayList<List<Integer>>();
    var archetypes = new ArrayList<String>();
    for (Line line; (line = lines.nextUntil("map")) != null; ) {
      switch (line.key()) {
        case "population" -> population = lines.integer(line, 0, MAX_POPULATION);
        case "zone" -> addCoordinates(lines, line, 4, zones);
        case "point" -> addCoordinates(lines, line, 2, points);
        case "arch" -> archetypes.add(line.value());
        default -> lines.unknown(line, "in a map's townsfolk");
      }
    }
    return new Town(MapPaths.normalise(opening.value()), population, zones, points, archetypes);
  }

  private static void addCoordinates(Lines lines, Line line, int count, List<List<Integer>> all) {
    List<String> words = Lines.words(line.value());
    if (words.size() == count) {
      all.add(
          words.stream()
              .map(
                  word ->
                      lines.integer(
                          new Line(line.word(), line.key(), word, line.source()),
                          0,
                          MapHeader.MAX_SIDE))
              .toList());
    } else {
      lines.error(line, "'" + line.word() + "' takes " + count + " numbers");
    }
  }
}
