package org.crosswind.game.maps;

import com.google.common.collect.ImmutableList;
import java.util.function.Predicate;
import org.crosswind.content.Internal;
import org.crosswind.world.Direction;

/**
 * The shapes of a style of wall. A wall's archetype is named for its style and for the neighbours
 * that it joins, as in {@code stwall_2_1_2}.
 */
@Internal
public final class WallShapes {
  /**
   * What ends each shape's name, by the sum of 1 for a wall to the west, 2 east, 4 north and 8
   * south.
   */
  public static final ImmutableList<String> ALL =
      ImmutableList.of(
          "0", "1_3", "1_4", "2_1_2", "1_2", "2_2_4", "2_2_1", "3_1", "1_1", "2_2_3", "2_2_2",
          "3_3", "2_1_1", "3_4", "3_2", "4");

  private static final ImmutableList<Direction> SIDES =
      ImmutableList.of(Direction.WEST, Direction.EAST, Direction.NORTH, Direction.SOUTH);

  private WallShapes() {}

  /** The index in {@link #ALL} of the shape that joins the walls on those sides. */
  public static int joining(Predicate<Direction> hasWall) {
    int index = 0;
    for (int side = 0; side < SIDES.size(); side++) {
      index |= hasWall.test(SIDES.get(side)) ? 1 << side : 0;
    }
    return index;
  }
}
