package org.crosswind.world;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.maps.MapHeader;

/** Works out how well each square of a view is seen, from the walls and lights in and around it. */
final class Sight {
  /** A square's optics: this bit if it blocks the view, and the radius of its light. */
  static final int OPAQUE = 0x40;

  static final int LIGHT_BITS = 0x0F;

  /** Lights this far outside the view still shine into it. */
  static final int MARGIN = 4;

  private static final int REACH = Viewpoint.MAX_SIDE / 2;

  /**
   * Each entry is a square (dx, dy) and a neighbour nearer the viewer (px, py) that can shade it:
   * one whose middle is within half a square of the line of sight. Nearer squares come first.
   */
  private static final ImmutableList<int[]> SHADES = shades();

  private final int width;
  private final int height;
  private final int stride;
  private final int[] shaded;
  private final int[] shading;
  private final boolean[] blocked;
  private final int[] gloom;

  /** The optics of the view and its margin, row by row, for the caller to fill. */
  final byte[] optics;

  /** For each square of the view, from 0 to {@link Viewpoint#UNSEEN}. */
  final byte[] dimness;

  Sight(int width, int height) {
    this.width = width;
    this.height = height;
    stride = width + 2 * MARGIN;
    optics = new byte[stride * (height + 2 * MARGIN)];
    blocked = new boolean[optics.length];
    gloom = new int[width * height];
    dimness = new byte[width * height];
    // Squares on the rim of the view cast no shade along it.
    List<int[]> inView =
        SHADES.stream().filter(s -> within(s[0], s[1], 0) && within(s[2], s[3], 1)).toList();
    shaded = inView.stream().mapToInt(s -> index(width / 2 + s[0], height / 2 + s[1])).toArray();
    shading = inView.stream().mapToInt(s -> index(width / 2 + s[2], height / 2 + s[3])).toArray();
  }

  private static ImmutableList<int[]> shades() {
    var all = new ArrayList<int[]>();
    for (int dx = -REACH; dx <= REACH; dx++) {
      for (int dy = -REACH; dy <= REACH; dy++) {
        int nearerX = dx - Integer.signum(dx);
        int nearerY = dy - Integer.signum(dy);
        for (Offset p :
            ImmutableSet.of(
                new Offset(nearerX, nearerY), new Offset(nearerX, dy), new Offset(dx, nearerY))) {
          int cross = p.dx() * dy - p.dy() * dx;
          if (p.steps() > 0
              && !p.equals(new Offset(dx, dy))
              && 4 * cross * cross <= dx * dx + dy * dy) {
            all.add(new int[] {dx, dy, p.dx(), p.dy()});
          }
        }
      }
    }
    return ImmutableList.sortedCopyOf(
        Comparator.comparingInt(s -> Math.abs(s[0]) + Math.abs(s[1])), all);
  }

  private boolean within(int dx, int dy, int inset) {
    int x = width / 2 + dx;
    int y = height / 2 + dy;
    return x >= inset && y >= inset && x < width - inset && y < height - inset;
  }

  /** Where a square of the view is in {@link #optics}. */
  int index(int x, int y) {
    return (y + MARGIN) * stride + x + MARGIN;
  }

  void compute(Viewpoint.Eyes eyes) {
    Arrays.fill(dimness, eyes.allSeeing() ? 0 : (byte) Viewpoint.UNSEEN);
    if (eyes.allSeeing()) {
      return;
    }
    if (eyes.blind()) {
      reveal(0);
    } else {
      walls();
      if (eyes.darkness() > 0) {
        light(eyes.darkness(), eyes.outdoor());
      }
    }
    if (eyes.xrays()) {
      reveal(2);
    }
  }

  private void reveal(int reach) {
    for (int y = height / 2 - reach; y <= height / 2 + reach; y++) {
      Arrays.fill(
          dimness, y * width + width / 2 - reach, y * width + width / 2 + reach + 1, (byte) 0);
    }
  }

  /**
   * A square is seen if it is not in shade, or lies next to an open square that is not; that is
   * what shows the walls of a room.
   */
  private void walls() {
    Arrays.fill(blocked, false);
    for (int i = 0; i < shaded.length; i++) {
      blocked[shaded[i]] |= blocked[shading[i]] || (optics[shading[i]] & OPAQUE) != 0;
    }
    int above = 0;
    int here = 0;
    for (int y = 0; y < height; y++) {
      int below = y + 1 < height - 1 ? besideOpen(y + 1) : 0;
      int near = above | here | below;
      for (int x = 0, at = index(0, y); x < width; x++, at++) {
        if (!blocked[at] || (near >> x & 1) != 0) {
          dimness[y * width + x] = 0;
        }
      }
      above = here;
      here = below;
    }
  }

  /** A bit for each column that is at or beside an open, unshaded square of the row. */
  private int besideOpen(int y) {
    int open = 0;
    for (int x = 1, at = index(1, y); x < width - 1; x++, at++) {
      open |= !blocked[at] && (optics[at] & OPAQUE) == 0 ? 1 << x : 0;
    }
    return open | open << 1 | open >> 1;
  }

  /**
   * In the dark every square starts unseen, and each light lifts it by its radius less its
   * distance.
   */
  private void light(int darkness, boolean outdoor) {
    Arrays.fill(gloom, Viewpoint.UNSEEN);
    for (int at = 0; at < optics.length; at++) {
      if ((optics[at] & LIGHT_BITS) != 0) {
        shine(at % stride - MARGIN, at / stride - MARGIN, optics[at] & LIGHT_BITS);
      }
    }
    int ownReach = MapHeader.MAX_DARKNESS - darkness;
    int reach = Math.max(1, ownReach);
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        int steps = Math.max(Math.abs(dx), Math.abs(dy));
        int at = (height / 2 + dy) * width + width / 2 + dx;
        if (outdoor && darkness > 2 && steps <= 1) {
          gloom[at] = Math.min(gloom[at], 2 + steps); // the night sky is never quite black
        }
        gloom[at] -= Math.max(0, ownReach + 1 - steps);
      }
    }
    for (int at = 0; at < gloom.length; at++) {
      dimness[at] = (byte) Math.max(dimness[at], gloom[at]);
    }
  }

  private void shine(int fromX, int fromY, int radius) {
    for (int y = Math.max(0, fromY - radius + 1); y < Math.min(height, fromY + radius); y++) {
      for (int x = Math.max(0, fromX - radius + 1); x < Math.min(width, fromX + radius); x++) {
        int distance = (int) Math.sqrt((x - fromX) * (x - fromX) + (y - fromY) * (y - fromY));
        gloom[y * width + x] -= Math.max(0, radius - distance);
      }
    }
  }
}
