package org.crosswind.game.towns;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/**
 * The part of an outdoor map that is a town, worked out from how its buildings stand.
 *
 * @param doors one for each building of the town; none if the map has no town
 * @param squares where townsfolk may walk, with the doors
 */
record Streets(List<Square> doors, Set<Square> squares) {
  /** A building is in a town if so many stand near it, counting itself, and no monster does. */
  private static final int FEWEST_BUILDINGS = 4;

  private static final int NEAR = 8;
  private static final int STEPS_FROM_A_DOOR = 4;

  /**
   * Grass and other open ground have the type of encounters. Anything else that is fixed to a
   * square may be a button, a trap or a teleporter.
   */
  private static final Set<ObjectType> SCENERY =
      EnumSet.of(
          ObjectType.NONE,
          ObjectType.FLOOR,
          ObjectType.ENCOUNTER,
          ObjectType.WALL,
          ObjectType.SIGN);

  private static final int SQUARES_PER_PERSON = 10;

  static Streets of(GameMap map) {
    Map<GameObject, Square> doorOf = new LinkedHashMap<>();
    for (Square square : map.squares()) {
      GameObject building =
          square.hasExit() && isWalkable(square) ? square.find(Streets::isBuilding) : null;
      if (building != null) {
        doorOf.merge(building.head(), square, (one, other) -> other.y() > one.y() ? other : one);
      }
    }
    Set<Square> allDoors = new HashSet<>(doorOf.values());
    List<Square> doors =
        doorOf.values().stream()
            .filter(door -> countNear(door, allDoors::contains) >= FEWEST_BUILDINGS)
            .filter(door -> countNear(door, Streets::hasMonster) == 0)
            .filter(door -> !streetsBeside(door).isEmpty())
            .toList();
    if (doors.size() < FEWEST_BUILDINGS) {
      return new Streets(List.of(), Set.of());
    }
    var squares = new LinkedHashSet<>(doors);
    List<Square> edge = doors;
    for (int step = 0; step < STEPS_FROM_A_DOOR; step++) {
      var reached = new ArrayList<Square>();
      edge.forEach(from -> streetsBeside(from).stream().filter(squares::add).forEach(reached::add));
      edge = reached;
    }
    return new Streets(doors, squares);
  }

  /** One person for every two buildings, or fewer where that would block narrow streets. */
  int population() {
    return Math.min(doors.size() / 2, 1 + squares.size() / SQUARES_PER_PERSON);
  }

  /**
   * A building is large, or hides what is behind it, which stairs and wells do not. A cave is part
   * of the ground, a portal is animated, and a ship lets people walk over water.
   */
  private static boolean isBuilding(GameObject part) {
    GameObject whole = part.head();
    return (!whole.parts().isEmpty()
            || (whole.type() == ObjectType.EXIT && whole.is(Flag.BLOCKSVIEW)))
        && !whole.isInvisible()
        && !whole.is(Flag.ALIVE)
        && !whole.is(Flag.IS_FLOOR)
        && whole.animation() == null
        && whole.get(IntField.MOVE_ALLOW) == 0;
  }

  private static int countNear(Square centre, Predicate<Square> test) {
    GameMap map = centre.map();
    int count = 0;
    for (int y = centre.y() - NEAR; y <= centre.y() + NEAR; y++) {
      for (int x = centre.x() - NEAR; x <= centre.x() + NEAR; x++) {
        count += map.contains(x, y) && test.test(map.square(x, y)) ? 1 : 0;
      }
    }
    return count;
  }

  private static boolean hasMonster(Square square) {
    return square.hasLiving() && square.find(part -> TownLand.isHostile(part.head())) != null;
  }

  private static List<Square> streetsBeside(Square from) {
    return Neighbourhood.adjacent(from).stream()
        .filter(
            next ->
                next.map() == from.map()
                    && isWalkable(next)
                    && next.find(Streets::isInTheWay) == null)
        .toList();
  }

  private static boolean isWalkable(Square square) {
    return !square.blocks(Moves.WALK);
  }

  private static boolean isInTheWay(GameObject object) {
    return !object.is(Flag.ALIVE)
        && (object.get(IntField.CONNECTED) != 0
            || ((object.is(Flag.NO_PICK) || object.isInvisible())
                && !SCENERY.contains(object.type())));
  }
}
