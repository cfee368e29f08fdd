package org.crosswind.game.maps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The unique floors and items of a shared map, which outlast a reset: a unique floor with
 * everything on it, and any other object marked unique.
 */
final class UniqueSquares {
  private UniqueSquares() {}

  static String key(int x, int y) {
    return x + "," + y;
  }

  static String key(Square square) {
    return key(square.x(), square.y());
  }

  /** Whether a {@link #snapshot} would have anything in it. */
  static boolean holdsAny(Square square, boolean everything) {
    return square.find(
            object ->
                (everything || isUniqueFloor(object) || isUniqueItem(object)) && object.isSaved())
        != null;
  }

  static boolean isUniqueFloor(Attributes object) {
    return object.is(Flag.UNIQUE) && object.is(Flag.IS_FLOOR);
  }

  /** On an exit the flag means something else: that it leads to a private map. */
  static boolean isUniqueItem(Attributes object) {
    return object.is(Flag.UNIQUE)
        && object.type() != ObjectType.EXIT
        && object.type() != ObjectType.TELEPORTER;
  }

  /**
   * @param everything whether the whole map is kept
   */
  static List<Blueprint> snapshot(Square square, boolean everything) {
    var kept = new ArrayList<Blueprint>(0);
    boolean onUniqueFloor = everything;
    for (GameObject object = square.bottom(); object != null; object = object.above()) {
      onUniqueFloor |= isUniqueFloor(object);
      if ((onUniqueFloor || isUniqueItem(object)) && object.isSaved()) {
        kept.add(object.snapshot());
      }
    }
    return kept;
  }

  /** A file's objects, less the unique ones of squares that have been saved since. */
  static List<Blueprint> without(List<Blueprint> objects, Set<String> savedKeys) {
    if (savedKeys.isEmpty()) {
      return objects;
    }
    var left = new ArrayList<Blueprint>();
    var floored = new HashSet<String>();
    for (Blueprint object : objects) {
      String key = key(object.x(), object.y());
      if (isUniqueFloor(object)) {
        floored.add(key);
      }
      if (!savedKeys.contains(key) || !(floored.contains(key) || isUniqueItem(object))) {
        left.add(object);
      }
    }
    return left;
  }
}
