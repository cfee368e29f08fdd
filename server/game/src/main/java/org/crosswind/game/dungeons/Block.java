package org.crosswind.game.dungeons;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.engine.Dice;

/** A rectangle of squares in a random map, with its edges included. */
record Block(int left, int top, int right, int bottom) {
  static Block between(Spot a, Spot b) {
    return new Block(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }

  static Block sized(int left, int top, int width, int height) {
    return new Block(left, top, left + width - 1, top + height - 1);
  }

  Block grown(int margin) {
    return new Block(left - margin, top - margin, right + margin, bottom + margin);
  }

  Spot centre() {
    return new Spot((left + right) / 2, (top + bottom) / 2);
  }

  Spot any(Dice dice) {
    return new Spot(dice.between(left, right), dice.between(top, bottom));
  }

  boolean contains(Spot spot) {
    return spot.x() >= left && spot.x() <= right && spot.y() >= top && spot.y() <= bottom;
  }

  boolean overlaps(Block other) {
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
  }

  List<Spot> spots() {
    var spots = new ArrayList<Spot>();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        spots.add(new Spot(x, y));
      }
    }
    return spots;
  }

  List<Spot> edge() {
    Block inside = grown(-1);
    return spots().stream().filter(spot -> !inside.contains(spot)).toList();
  }
}
