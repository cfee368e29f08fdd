package org.crosswind.world;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rectangle of squares around a centre, as the patches of each tiled map that it covers. */
public final class Area {
  /**
   * Part of one map: its columns x to x + width lie dx east of the area's centre, and likewise its
   * rows.
   */
  public record Patch(GameMap map, int x, int y, int width, int height, int dx, int dy) {}

  /** An edge that the area runs over with no map joined there. */
  public record OpenEdge(GameMap map, Side side) {}

  private final List<Patch> patches = new ArrayList<>(4);
  private final List<OpenEdge> openEdges = new ArrayList<>(0);

  /** The maps whose joins decided the patches. */
  private final List<GameMap> consulted = new ArrayList<>(4);

  private final int tiling;

  private Area(int tiling) {
    this.tiling = tiling;
  }

  /** The squares within so many steps of the centre. */
  public static Area around(Square centre, int reach) {
    var area = new Area(centre.map().world().tilingRevision());
    area.cover(centre.map(), -centre.x(), -centre.y(), -reach, -reach, reach + 1, reach + 1);
    return area;
  }

  /**
   * Covers a rectangle, given like the map's origin as distances from the centre. It crosses east
   * and west before north and south, as {@link GameMap#squareAt} does.
   */
  private void cover(
      GameMap map, int originX, int originY, int left, int top, int right, int bottom) {
    consulted.add(map);
    int x0 = Math.max(left, originX);
    int x1 = Math.min(right, originX + map.width());
    int y0 = Math.max(top, originY);
    int y1 = Math.min(bottom, originY + map.height());
    if (x0 < x1 && y0 < y1) {
      patches.add(new Patch(map, x0 - originX, y0 - originY, x1 - x0, y1 - y0, x0, y0));
    }
    cross(map, Side.WEST, originX, originY, left, top, Math.min(right, x0), bottom);
    cross(map, Side.EAST, originX, originY, Math.max(left, x1), top, right, bottom);
    cross(map, Side.NORTH, originX, originY, x0, top, x1, Math.min(bottom, y0));
    cross(map, Side.SOUTH, originX, originY, x0, Math.max(top, y1), x1, bottom);
  }

  private void cross(
      GameMap map, Side side, int originX, int originY, int left, int top, int right, int bottom) {
    if (left >= right || top >= bottom) {
      return;
    }
    GameMap next = map.neighbour(side);
    if (next == null) {
      openEdges.add(new OpenEdge(map, side));
    } else {
      cover(
          next,
          originX + side.originX(map, next),
          originY + side.originY(map, next),
          left,
          top,
          right,
          bottom);
    }
  }

  /** Whether any of its maps has been joined to another or parted from one since it was made. */
  public boolean isOutdated() {
    for (int i = 0; i < consulted.size(); i++) {
      if (consulted.get(i).joinedAt() > tiling) {
        return true;
      }
    }
    return false;
  }

  public List<Patch> patches() {
    return patches;
  }

  public List<OpenEdge> openEdges() {
    return openEdges;
  }

  /**
   * Where a square lies from the centre, by the shortest way if a map is joined to itself; null if
   * it is outside the area.
   */
  public @Nullable Offset offsetOf(Square square) {
    Offset nearest = null;
    for (Patch patch : patches) {
      int x = square.x() - patch.x;
      int y = square.y() - patch.y;
      if (patch.map == square.map() && x >= 0 && y >= 0 && x < patch.width && y < patch.height) {
        var offset = new Offset(patch.dx + x, patch.dy + y);
        nearest = nearest == null || offset.steps() < nearest.steps() ? offset : nearest;
      }
    }
    return nearest;
  }
}
