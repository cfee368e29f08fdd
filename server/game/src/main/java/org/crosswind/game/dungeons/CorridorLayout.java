package org.crosswind.game.dungeons;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.crosswind.game.engine.Dice;

/** The random map layout of corridors that grow from junction to junction of a grid. */
final class CorridorLayout {
  private final Dice dice;
  private final FloorPlan plan;
  private final int breadth;
  private final Block grid;

  private CorridorLayout(Dice dice, int width, int height, int breadth) {
    this.dice = dice;
    this.breadth = breadth;
    plan = new FloorPlan(width, height);
    grid = Block.sized(0, 0, (width - 1) / (breadth + 1), (height - 1) / (breadth + 1));
  }

  /** Narrow, winding and filling the map. Half of all mazes have short cuts. */
  static FloorPlan maze(Dice dice, int width, int height) {
    FloorPlan plan =
        new CorridorLayout(dice, width, height, 1).grow(100, dice.oneIn(2) ? 0 : 15, List::size);
    if (dice.oneIn(2)) {
      Partitions.addDoors(plan, dice);
    }
    return plan;
  }

  /** Up to three squares wide, branching, and leaving some rock. */
  static FloorPlan crawl(Dice dice, int width, int height) {
    FloorPlan plan =
        new CorridorLayout(dice, width, height, dice.between(1, 3))
            .grow(dice.between(45, 85), 20, ends -> dice.between(1, ends.size()));
    if (dice.oneIn(4)) {
      Partitions.addDoors(plan, dice);
    }
    return plan;
  }

  /**
   * @param growing which of the open ends, from 1 for the oldest, grows next
   */
  private FloorPlan grow(int percentDug, int percentLoops, ToIntFunction<List<Spot>> growing) {
    int wanted = Math.max(4, grid.spots().size() * percentDug / 100);
    var ends = new ArrayList<>(List.of(grid.any(dice)));
    var dug = new HashSet<>(ends);
    while (!ends.isEmpty() && dug.size() < wanted) {
      int which = growing.applyAsInt(ends) - 1;
      Spot end = ends.get(which);
      List<Spot> around = Spot.STRAIGHT.stream().map(end::next).filter(grid::contains).toList();
      List<Spot> fresh = around.stream().filter(next -> !dug.contains(next)).toList();
      if (fresh.isEmpty()) {
        ends.remove(which);
        if (dice.percent(percentLoops)) {
          dig(end, dice.pick(around));
        }
      } else {
        Spot next = dice.pick(fresh);
        dig(end, next);
        dug.add(next);
        ends.add(next);
      }
    }
    return plan;
  }

  private void dig(Spot from, Spot to) {
    Block junctions = Block.between(from, to);
    int pitch = breadth + 1;
    plan.fill(
        new Block(
                junctions.left() * pitch + 1,
                junctions.top() * pitch + 1,
                junctions.right() * pitch + breadth,
                junctions.bottom() * pitch + breadth)
            .spots(),
        FloorPlan.Cell.FLOOR);
  }
}
