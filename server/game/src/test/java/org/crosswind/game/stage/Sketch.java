package org.crosswind.game.stage;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.world.GameMap;

/** A map being drawn for a test. */
public final class Sketch {
  private final Stage stage;
  private final List<String> rows;
  private final Map<Character, List<String>> things = new HashMap<>();
  private final List<String> header = new ArrayList<>();
  private String path;

  Sketch(Stage stage, String drawing, String path) {
    this.stage = stage;
    this.rows = drawing.lines().toList();
    this.path = path;
    put('#', "wall");
  }

  /**
   * An object as a map file has it. Give the result as a field of another to put it in that one's
   * inventory.
   */
  public static String thing(String archetype, String... fields) {
    return "arch "
        + archetype
        + "\n"
        + Arrays.stream(fields).map(field -> field + "\n").collect(joining())
        + "end";
  }

  /** A msg field. */
  public static String msg(String text) {
    return "msg\n" + text + "\nendmsg";
  }

  /** Puts an object on every square with that letter, on top of those put before. */
  public Sketch put(char letter, String archetype, String... fields) {
    things.computeIfAbsent(letter, unused -> new ArrayList<>()).add(thing(archetype, fields));
    return this;
  }

  public Sketch header(String... lines) {
    header.addAll(List.of(lines));
    return this;
  }

  public Sketch at(String newPath) {
    path = newPath;
    return this;
  }

  /** Writes the map's file, and returns its path. */
  public String save() {
    var head =
        new ArrayList<>(
            List.of(
                "width " + rows.stream().mapToInt(String::length).max().orElseThrow(),
                "height " + rows.size(),
                "difficulty 1"));
    var objects = new StringBuilder();
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        char letter = rows.get(y).charAt(x);
        if (letter == '@') {
          head.add("enter_x " + x + "\nenter_y " + y);
        }
        for (String thing :
            letter == ' '
                ? List.<String>of()
                : Lists.asList(
                    thing("flagstone"),
                    things.getOrDefault(letter, List.of()).toArray(String[]::new))) {
          objects.append(thing.replaceFirst("\n", "\nx " + x + "\ny " + y + "\n")).append('\n');
        }
      }
    }
    head.addAll(header);
    stage.mapFile(path, thing("map", head.toArray(String[]::new)) + "\n" + objects);
    return path;
  }

  public GameMap load() {
    return stage.load(save());
  }

  /** A new human warrior at the @. */
  public Actor enter() {
    return enter("human_player", "warrior_class");
  }

  public Actor enter(String race, String calling) {
    return stage.newPlayer(race, calling).goTo(save());
  }
}
