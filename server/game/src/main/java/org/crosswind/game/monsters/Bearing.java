package org.crosswind.game.monsters;

import org.crosswind.content.objects.Archetype;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Where one creature is from another, between the two squares of theirs that are closest.
 *
 * @param part the square of the first that is nearest the second
 */
record Bearing(GameObject part, int dx, int dy) {
  /** Null if they are not on the same map or on neighbouring tiles. */
  static @Nullable Bearing between(GameObject from, GameObject to) {
    Square here = from.location();
    Square there = to.location();
    Offset heads = here == null || there == null ? null : here.offsetTo(there);
    if (heads == null) {
      return null;
    }
    Bearing best = closest(from, heads.dx(), heads.dy(), to);
    for (int i = 0; i < from.parts().size(); i++) {
      Archetype.Part shape = from.archetype().parts().get(i);
      Bearing next =
          closest(from.parts().get(i), heads.dx() - shape.dx(), heads.dy() - shape.dy(), to);
      best = next.squared() < best.squared() && next.part.square() != null ? next : best;
    }
    return best;
  }

  private static Bearing closest(GameObject part, int dx, int dy, GameObject to) {
    var best = new Bearing(part, dx, dy);
    for (int i = 0; i < to.parts().size(); i++) {
      Archetype.Part shape = to.archetype().parts().get(i);
      var next = new Bearing(part, dx + shape.dx(), dy + shape.dy());
      best = next.squared() < best.squared() ? next : best;
    }
    return best;
  }

  private int squared() {
    return dx * dx + dy * dy;
  }

  /** As the crow flies, rounded down. */
  int distance() {
    return (int) Math.sqrt(squared());
  }

  Direction direction() {
    return Direction.towards(dx, dy);
  }

  boolean isAdjacent() {
    return Math.abs(dx) <= 1 && Math.abs(dy) <= 1;
  }

  /** Whether a missile, which flies in one of eight directions, could get there. */
  boolean isInLine() {
    return dx == 0 || dy == 0 || Math.abs(dx) == Math.abs(dy);
  }
}
