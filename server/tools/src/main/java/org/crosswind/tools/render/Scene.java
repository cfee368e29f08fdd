package org.crosswind.tools.render;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Values;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;
import org.crosswind.world.GameMap;
import org.crosswind.world.Look;
import org.crosswind.world.Side;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.crosswind.world.World;
import org.jspecify.annotations.Nullable;

/**
 * A map laid out by the world's own rules, with the tiles around it, whose ground and big pictures
 * reach over its edges.
 */
public final class Scene {
  /** How far beyond the edge a client that stands on it can see. */
  static final int REACH = Viewpoint.MAX_SIDE / 2;

  private final GameMap map;
  private final Look[][] looks;

  /**
   * @param path the map's path, from which its tiles and exits are found
   */
  public Scene(Content content, String path, MapFile file) {
    var world = new World(object -> false);
    map = lay(world, path, file);
    var tiles = new HashMap<>(Map.of(path, map));
    for (Side side : Side.ALL) {
      GameMap edge = join(content, map, side, tiles);
      if (edge != null && (side == Side.EAST || side == Side.WEST)) {
        join(content, edge, Side.NORTH, tiles);
        join(content, edge, Side.SOUTH, tiles);
      }
    }
    tiles.values().forEach(GameMap::open);
    looks = new Look[map.height() + 2 * REACH][map.width() + 2 * REACH];
    survey();
    for (int row = 0; row < looks.length; row++) {
      for (int column = 0; column < looks[row].length; column++) {
        for (Look.Corner corner : looks[row][column].corners()) {
          place(corner, column + corner.dx(), row + corner.dy());
        }
      }
    }
  }

  /** Takes in the map one view at a time, as a dungeon master who sees through walls. */
  private void survey() {
    int side = Viewpoint.MAX_SIDE;
    var view = new Viewpoint(side, side);
    Attributes viewer = () -> Values.DEFAULTS;
    for (int top = 0; top < looks.length; top += side) {
      for (int left = 0; left < looks[0].length; left += side) {
        Square centre =
            map.square(Math.min(left, map.width() - 1), Math.min(top, map.height() - 1));
        view.update(centre, viewer, true);
        for (int i = 0; i < side * side; i++) {
          looks[centre.y() + i / side][centre.x() + i % side] =
              requireNonNullElse(view.look(i % side, i / side), Look.NOTHING);
        }
      }
    }
  }

  private boolean isSurveyed(int column, int row) {
    return row >= 0 && column >= 0 && row < looks.length && column < looks[row].length;
  }

  private void place(Look.Corner corner, int column, int row) {
    if (isSurveyed(column, row)) {
      looks[row][column] = looks[row][column].with(corner);
    }
  }

  private static GameMap lay(World world, String path, MapFile file) {
    var laid = new GameMap(world, path, file.header());
    laid.lay(file.objects());
    return laid;
  }

  private static @Nullable GameMap join(
      Content content, GameMap from, Side side, Map<String, GameMap> tiles) {
    String given = from.header().tilePath(side.index());
    if (given.isEmpty()) {
      return null;
    }
    String path = MapPaths.resolve(from.path(), given);
    MapFile file = tiles.containsKey(path) ? null : content.readMap(path, new Problems());
    if (file != null) {
      tiles.put(path, lay(from.world(), path, file));
    }
    GameMap next = tiles.get(path);
    if (next != null) {
      from.join(side, next);
      if (MapPaths.resolve(path, next.header().tilePath(side.opposite().index()))
          .equals(from.path())) {
        next.join(side.opposite(), from);
      }
    }
    return next;
  }

  public GameMap map() {
    return map;
  }

  /** As much of an area as is on the map. */
  public Plot part(Plot area) {
    Plot part = area.within(whole());
    if (part == null) {
      throw new Failure(
          area.left()
              + ","
              + area.top()
              + " is off the map, which is "
              + map.width()
              + " by "
              + map.height()
              + ".");
    }
    return part;
  }

  Plot whole() {
    return Plot.sized(map.width(), map.height());
  }

  /** What a client is sent for a square, which may lie beyond the edge. */
  Look look(int x, int y) {
    return isSurveyed(x + REACH, y + REACH) ? looks[y + REACH][x + REACH] : Look.NOTHING;
  }
}
