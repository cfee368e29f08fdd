package org.crosswind.game.dungeons;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.engine.Dice;

/** The onion layout of random maps: rooms within rooms, each with one door. */
final class OnionLayout {
  static final int WALLS_ONLY = 64;

  private static final int CENTRED = 1;
  private static final int DOORS_IN_LINE = 2;
  private static final int AGAINST_A_SIDE = 4;
  private static final int IN_A_CORNER = 8;
  private static final int IRREGULAR = 16;
  private static final int NO_OUTER_WALL = 32;
  private static final int NO_DOORS = 256;

  private final Dice dice;
  private final int options;

  OnionLayout(Dice dice, int given) {
    this.dice = dice;
    options =
        given != 0
            ? given
            : dice.pick(List.of(CENTRED, AGAINST_A_SIDE, IN_A_CORNER))
                | dice.below(2) * DOORS_IN_LINE
                | dice.below(2) * IRREGULAR;
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  FloorPlan draw(int width, int height) {
    FloorPlan plan = FloorPlan.hall(width, height);
    if (has(NO_OUTER_WALL)) {
      plan.fill(plan.bounds.edge(), FloorPlan.Cell.FLOOR);
    }
    if (has(WALLS_ONLY)) {
      return plan;
    }
    int layers = dice.between(1, (Math.min(width, height) - 2) / 5);
    int sides = has(IN_A_CORNER) ? 2 : has(AGAINST_A_SIDE) ? 3 : 4;
    List<Integer> columns = lines(width, layers, sides > 2);
    List<Integer> rows = lines(height, layers, sides > 3);
    int side = dice.below(sides);
    for (int layer = 0; layer < layers; layer++) {
      int far = 2 * layers - 1 - layer;
      var room = new Block(columns.get(layer), rows.get(layer), columns.get(far), rows.get(far));
      plan.fill(room.edge(), FloorPlan.Cell.WALL);
      plan.set(
          doorway(room, has(DOORS_IN_LINE) ? side : dice.below(sides)),
          has(NO_DOORS) ? FloorPlan.Cell.FLOOR : FloorPlan.Cell.DOOR);
      if (layer == layers - 1) {
        plan.set(room.centre(), FloorPlan.Cell.CENTRE);
      }
    }
    if (dice.oneIn(3)) {
      Partitions.addRooms(plan, dice);
    }
    return plan;
  }

  /**
   * Where the layers' near and far walls cross one axis. Unless they stand free, the far ones are
   * all the map's edge.
   */
  private List<Integer> lines(int size, int layers, boolean free) {
    int count = free ? 2 * layers : layers;
    int slack = size - 1 - 2 * (count + 1);
    int[] shifts =
        IntStream.rangeClosed(1, count)
            .map(line -> has(IRREGULAR) ? dice.between(0, slack) : slack * line / (count + 1))
            .sorted()
            .toArray();
    return IntStream.range(0, 2 * layers)
        .mapToObj(line -> line < count ? 2 * (line + 1) + shifts[line] : size - 1)
        .toList();
  }

  private Spot doorway(Block room, int side) {
    Spot along = has(DOORS_IN_LINE) ? room.centre() : room.grown(-1).any(dice);
    return switch (side) {
      case 0 -> new Spot(room.left(), along.y());
      case 1 -> new Spot(along.x(), room.top());
      case 2 -> new Spot(room.right(), along.y());
      default -> new Spot(along.x(), room.bottom());
    };
  }
}
