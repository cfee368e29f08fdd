package org.crosswind.world;

import java.util.ArrayList;
import java.util.List;

/** A map as it was last drawn, in the form that its viewers share. */
final class DrawnMap {
  static final int BRIGHTEST = 15;

  private final int width;
  private final Look[] looks;
  private final byte[] radii;

  /** The looks that were replaced in the frame {@link #looksChanged}. */
  private final List<Look> replaced = new ArrayList<>();

  /** For each square that is {@link #redrawn}, its place among them. */
  private int[] replacedAt = {};

  /** The squares that do not block the view. */
  final BitPlane clear;

  final BitPlane lights;

  /** The squares whose look has corners. */
  final BitPlane spans;

  /** The squares whose look changed in the frame {@link #looksChanged}. */
  final BitPlane redrawn;

  // The last frame in which each changed.
  long looksChanged = -1;
  long wallsChanged = -1;
  long lightsChanged = -1;

  DrawnMap(int width, int height) {
    this.width = width;
    looks = new Look[width * height];
    radii = new byte[looks.length];
    clear = new BitPlane(width, height);
    lights = new BitPlane(width, height);
    spans = new BitPlane(width, height);
    redrawn = new BitPlane(width, height);
  }

  void draw(Square square, Look look, long frame) {
    int x = square.x();
    int y = square.y();
    int at = y * width + x;
    if (!look.equals(looks[at])) {
      if (looks[at] != null) {
        replace(x, y, frame);
      }
      looks[at] = look;
      spans.set(x, y, look.hasCorners());
    }
    if (clear.set(x, y, !square.blocksView())) {
      wallsChanged = frame;
    }
    byte radius = (byte) square.light();
    if (radii[at] != radius) {
      radii[at] = radius;
      lights.set(x, y, radius > 0);
      lightsChanged = frame;
    }
  }

  private void replace(int x, int y, long frame) {
    if (looksChanged != frame) {
      looksChanged = frame;
      redrawn.clear();
      replaced.clear();
    }
    if (replacedAt.length == 0) {
      replacedAt = new int[looks.length];
    }
    replacedAt[y * width + x] = replaced.size();
    replaced.add(looks[y * width + x]);
    redrawn.set(x, y, true);
  }

  /** As of the newest frame, or the one before. */
  Look look(int x, int y, long frame) {
    return looksChanged > frame && redrawn.row(x, y, 1) != 0
        ? replaced.get(replacedAt[y * width + x])
        : looks[y * width + x];
  }

  int radius(int x, int y) {
    return radii[y * width + x];
  }
}
