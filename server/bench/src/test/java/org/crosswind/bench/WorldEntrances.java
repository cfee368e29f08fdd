package org.crosswind.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.crosswind.content.StockWorld;
import org.crosswind.game.stage.Sketch;

/**
 * Small maps that scatter a crowd over the continent. Each player has one, whose stairs lead to the
 * middle of a world map that has no sea. Both servers then place the player as any exit would.
 */
final class WorldEntrances {
  private static final int WIDTH = 12;
  private static final int HEIGHT = 7;
  private static final int STAIRS_X = 2;
  private static final int STAIRS_Y = 3;
  private static final int WORLD_MAP_MIDDLE = 25;

  private WorldEntrances() {}

  static String path(int player) {
    return "/bench/entrance" + player;
  }

  /** The text of each map, by path. Every call chooses the same destinations. */
  static Map<String, String> maps(int players) throws IOException {
    List<String> inland = inland();
    var random = new Random(1);
    var maps = new HashMap<String, String>();
    for (int player = 0; player < players; player++) {
      maps.put(path(player), leadingTo(inland.get(random.nextInt(inland.size()))));
    }
    return maps;
  }

  private static List<String> inland() throws IOException {
    var found = new ArrayList<String>();
    for (String path : StockWorld.maps()) {
      if (path.matches("/world/world_1\\d\\d_1\\d\\d")
          && !Files.readString(StockWorld.DATA.resolve("maps" + path), ISO_8859_1)
              .contains("sea")) {
        found.add(path);
      }
    }
    return found;
  }

  private static String leadingTo(String destination) {
    var text = new StringJoiner("\n", "", "\n");
    text.add(
        Sketch.thing(
            "map",
            "name entrance",
            "width " + WIDTH,
            "height " + HEIGHT,
            "enter_x " + STAIRS_X,
            "enter_y " + STAIRS_Y,
            "difficulty 1"));
    for (int x = 0; x < WIDTH; x++) {
      for (int y = 0; y < HEIGHT; y++) {
        text.add(Sketch.thing("flagstone", "x " + x, "y " + y));
      }
    }
    text.add(
        Sketch.thing(
            "stair_down",
            "slaying " + destination,
            "hp " + WORLD_MAP_MIDDLE,
            "sp " + WORLD_MAP_MIDDLE,
            "x " + STAIRS_X,
            "y " + STAIRS_Y));
    return text.toString();
  }
}
