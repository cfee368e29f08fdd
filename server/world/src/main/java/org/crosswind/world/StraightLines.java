package org.crosswind.world;

import java.util.function.Predicate;
import org.crosswind.content.Internal;

/** Straight lines over the squares, for the looking and aiming of monsters and spells. */
@Internal
public final class StraightLines {
  private StraightLines() {}

  /**
   * Whether no square strictly between a square and one so far from it is missing or stops the ray.
   */
  public static boolean isClear(Square from, int dx, int dy, Predicate<Square> stops) {
    int steps = Math.max(Math.abs(dx), Math.abs(dy));
    for (int i = 1; i < steps; i++) {
      Square square =
          from.relative(Math.round((float) dx * i / steps), Math.round((float) dy * i / steps));
      if (square == null || stops.test(square)) {
        return false;
      }
    }
    return true;
  }
}
