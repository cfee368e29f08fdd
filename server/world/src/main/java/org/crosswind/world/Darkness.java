package org.crosswind.world;

import java.util.Arrays;
import org.crosswind.content.maps.MapHeader;

/**
 * How dark each square of a view is at night or underground. Every square starts unseen, and each
 * light lifts it by its radius less its distance.
 */
final class Darkness {
  private final int width;
  private final int height;
  private final byte[] depths;

  /** For each row, the squares that some light reaches. */
  final int[] lit;

  /** For each row, the squares in full light. */
  final int[] bright;

  Darkness(int width, int height) {
    this.width = width;
    this.height = height;
    depths = new byte[width * height];
    lit = new int[height];
    bright = new int[height];
  }

  void fall() {
    Arrays.fill(lit, 0);
    Arrays.fill(bright, 0);
  }

  /** The light may be outside the view. */
  void shine(int fromX, int fromY, int radius) {
    int right = Math.min(width, fromX + radius);
    for (int y = Math.max(0, fromY - radius + 1); y < Math.min(height, fromY + radius); y++) {
      for (int x = Math.max(0, fromX - radius + 1); x < right; x++) {
        lift(x, y, radius - (int) Math.sqrt((x - fromX) * (x - fromX) + (y - fromY) * (y - fromY)));
      }
    }
  }

  /** What the viewer makes out without a light. It comes after all the lights. */
  void peer(int darkness, boolean outdoor) {
    int ownReach = MapHeader.MAX_DARKNESS - darkness;
    int reach = Math.max(1, ownReach);
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        int x = width / 2 + dx;
        int y = height / 2 + dy;
        if (outdoor && darkness > 2 && steps <= 1) {
          lift(x, y, depth(x, y) - 2 - steps); // the night sky is never quite black
        }
        lift(x, y, ownReach + 1 - steps);
      }
    }
  }

  private void lift(int x, int y, int amount) {
    if (amount > 0) {
      int depth = Math.max(0, depth(x, y) - amount);
      depths[y * width + x] = (byte) depth;
      lit[y] |= 1 << x;
      bright[y] |= depth == 0 ? 1 << x : 0;
    }
  }

  /** From 0 to {@link Viewpoint#UNSEEN}. */
  int depth(int x, int y) {
    return (lit[y] >> x & 1) == 0 ? Viewpoint.UNSEEN : depths[y * width + x];
  }
}
