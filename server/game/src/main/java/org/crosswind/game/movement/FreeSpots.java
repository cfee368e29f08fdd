package org.crosswind.game.movement;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Finds the free spots for an object that comes through an exit, a teleporter or a pit. The search
 * goes clockwise through the 49 squares within three steps, and maps rely on its order. A spot is
 * free if it has nothing alive on it, not even the mover, and nothing that blocks the mover.
 */
@Internal
public final class FreeSpots {
  /** How many squares lie within one, two and three steps. */
  private static final ImmutableIntArray WITHIN = ImmutableIntArray.of(9, 25, 49);

  private static final int ALL = WITHIN.get(2);

  /** For a wall on each of the inner squares, the first place that counts as behind it. */
  private static final ImmutableIntArray BEHIND =
      ImmutableIntArray.of(
          0, 9, 10, 13, 14, 17, 18, 21, 22, 25, 26, 27, 30, 31, 32, 33, 36, 37, 39, 39, 42, 43, 44,
          45, 48);

  private enum Spot {
    FREE,
    TAKEN,
    WALL
  }

  private FreeSpots() {}

  /** The first free spot, even if it is behind a wall; null if there is none. */
  public static @Nullable Square first(GameObject mover, Square centre) {
    return Neighbourhood.clockwise(centre, WITHIN.length()).stream()
        .filter(square -> spot(mover, square) == Spot.FREE)
        .findFirst()
        .orElse(null);
  }

  /**
   * The free spots up to the first that lies behind a wall. There are none if the centre is one.
   */
  public static List<Square> around(GameObject mover, Square centre) {
    return between(mover, centre, 0, ALL);
  }

  /** The centre if it is free, and else the free spots of the nearest ring that has any. */
  static List<Square> nearest(GameObject mover, Square centre) {
    List<Square> free = between(mover, centre, 0, 1);
    for (int ring = 0; ring < WITHIN.length() && free.isEmpty(); ring++) {
      free = between(mover, centre, 1, WITHIN.get(ring));
    }
    return free;
  }

  private static List<Square> between(GameObject mover, Square centre, int from, int to) {
    var free = new ArrayList<Square>();
    int end = to;
    for (int place = from; place < end; place++) {
      Square square = Neighbourhood.clockwiseAt(centre, place);
      Spot spot = square == null ? Spot.TAKEN : spot(mover, square);
      if (spot == Spot.FREE) {
        free.add(square);
      } else if (spot == Spot.WALL && place < BEHIND.length()) {
        end = Math.min(end, BEHIND.get(place));
      }
    }
    return free;
  }

  private static Spot spot(GameObject mover, Square square) {
    Spot spot = underPart(mover, square);
    for (Archetype.Part part : mover.archetype().parts()) {
      spot = spot == Spot.FREE ? underPart(mover, square.relative(part.dx(), part.dy())) : spot;
    }
    return spot;
  }

  private static Spot underPart(GameObject mover, @Nullable Square square) {
    if (square == null || square.hasLiving()) {
      return Spot.TAKEN;
    }
    return square.blocks(mover.get(IntField.MOVE_TYPE)) ? Spot.WALL : Spot.FREE;
  }
}
