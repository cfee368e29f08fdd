package org.crosswind.world;

/**
 * Line of sight: works out which squares of a view the walls leave visible. A row of squares is the
 * bits of one number, with the westmost lowest.
 *
 * <p>A square is in shade if a neighbour nearer the viewer, whose middle is within half a square of
 * the line of sight, is a wall or in shade.
 */
final class LineOfSight {
  private final int height;
  private final int all;
  private final int inner;
  private final int east;
  private final int west;

  // For each row, the squares that their neighbour in that direction can shade.
  private final int[] straight;
  private final int[] diagonal;
  private final int[] sideways;

  private final int[] shade;

  LineOfSight(int width, int height) {
    this.height = height;
    all = (1 << width) - 1;
    inner = all >> 1 & ~1;
    east = all & -(1 << (width / 2));
    west = (2 << (width / 2)) - 1;
    straight = new int[height];
    diagonal = new int[height];
    sideways = new int[height];
    shade = new int[height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int dx = x - width / 2;
        int dy = y - height / 2;
        int nearerX = dx - Integer.signum(dx);
        int nearerY = dy - Integer.signum(dy);
        straight[y] |= dy != 0 && shades(dx, nearerY, dx, dy) ? 1 << x : 0;
        diagonal[y] |= dx != 0 && dy != 0 && shades(nearerX, nearerY, dx, dy) ? 1 << x : 0;
        sideways[y] |= dx != 0 && shades(nearerX, dy, dx, dy) ? 1 << x : 0;
      }
    }
  }

  private static boolean shades(int nearX, int nearY, int dx, int dy) {
    int cross = nearX * dy - nearY * dx;
    return (nearX != 0 || nearY != 0) && 4 * cross * cross <= dx * dx + dy * dy;
  }

  /**
   * A square is seen if it is not in shade, or lies next to a clear square that is not; that is
   * what shows the walls of a room.
   *
   * @param clear the squares that do not block the view
   */
  void trace(int[] clear, int[] seen) {
    int middle = height / 2;
    cast(middle, 0, clear);
    for (int y = middle + 1; y < height; y++) {
      cast(y, casters(y - 1, shade[y - 1], clear), clear);
    }
    for (int y = middle - 1; y >= 0; y--) {
      cast(y, casters(y + 1, shade[y + 1], clear), clear);
    }
    int above = 0;
    int here = 0;
    for (int y = 0; y < height; y++) {
      int open = y + 2 < height ? clear[y + 1] & ~shade[y + 1] & inner : 0;
      int below = open | open << 1 | open >> 1;
      seen[y] = (~shade[y] | above | here | below) & all;
      above = here;
      here = below;
    }
  }

  /** Shades a row from the one nearer the viewer, and then along itself. */
  private void cast(int y, int nearer, int[] clear) {
    int now = (nearer & straight[y]) | (outward(nearer) & diagonal[y]);
    int before;
    do {
      before = now;
      now |= outward(casters(y, now, clear)) & sideways[y];
    } while (now != before);
    shade[y] = now;
  }

  /** Squares on the rim of the view cast no shade along it. */
  private int casters(int y, int shaded, int[] clear) {
    return y == 0 || y == height - 1 ? 0 : (shaded | ~clear[y]) & inner;
  }

  private int outward(int row) {
    return (row & east) << 1 | (row & west) >> 1;
  }
}
