package org.crosswind.game.dungeons;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.world.Direction;

/**
 * Where a random map's walls and doors are. Ways are counted without diagonal steps, so none
 * depends on squeezing between two corners.
 */
final class FloorPlan {
  enum Cell {
    FLOOR,
    WALL,
    DOOR,
    /** Where the layout wants the way in. */
    START,
    /** Where the layout wants the way on, and treasure. */
    CENTRE,
    /** Something other than a wall is in the way. Everything off the plan is, too. */
    FILLED;

    boolean isPassable() {
      return this != WALL && this != FILLED;
    }
  }

  final int width;
  final int height;
  final Block bounds;
  private final Cell[] cells;

  /** Solid rock. */
  FloorPlan(int width, int height) {
    this.width = width;
    this.height = height;
    bounds = Block.sized(0, 0, width, height);
    cells = new Cell[width * height];
    Arrays.fill(cells, Cell.WALL);
  }

  /** One room with a wall round it. */
  static FloorPlan hall(int width, int height) {
    var plan = new FloorPlan(width, height);
    plan.fill(plan.inside().spots(), Cell.FLOOR);
    return plan;
  }

  Block inside() {
    return bounds.grown(-1);
  }

  private int index(Spot spot) {
    return spot.y() * width + spot.x();
  }

  Cell at(Spot spot) {
    return bounds.contains(spot) ? cells[index(spot)] : Cell.FILLED;
  }

  boolean is(Spot spot, Cell cell) {
    return at(spot) == cell;
  }

  void set(Spot spot, Cell cell) {
    cells[index(spot)] = cell;
  }

  void fill(List<Spot> spots, Cell cell) {
    spots.forEach(spot -> set(spot, cell));
  }

  List<Spot> all(Cell cell) {
    return bounds.spots().stream().filter(spot -> is(spot, cell)).toList();
  }

  /** Whether the spot has a wall to either side and a way through. */
  boolean isDoorway(Spot spot) {
    return Stream.of(Direction.NORTH, Direction.EAST)
        .anyMatch(
            way ->
                is(spot.next(way), Cell.WALL)
                    && is(spot.next(way.turn(4)), Cell.WALL)
                    && at(spot.next(way.turn(2))).isPassable()
                    && at(spot.next(way.turn(6))).isPassable());
  }

  /** Where one can get to without entering a closed spot, the nearest first. */
  List<Spot> reach(Spot from, Predicate<Spot> closed) {
    var found = new ArrayList<>(List.of(from));
    var seen = new BitSet();
    seen.set(index(from));
    for (int done = 0; done < found.size(); done++) {
      for (Direction way : Spot.STRAIGHT) {
        Spot next = found.get(done).next(way);
        if (at(next).isPassable() && !seen.get(index(next)) && !closed.test(next)) {
          seen.set(index(next));
          found.add(next);
        }
      }
    }
    return found;
  }

  /** The cell of that kind that is the longest walk away. */
  Optional<Spot> farthest(Spot from, Cell cell) {
    return Lists.reverse(reach(from, spot -> false)).stream()
        .filter(spot -> is(spot, cell) && !spot.equals(from))
        .findFirst();
  }

  /**
   * Whether all the ways through a spot can go round it instead: its open neighbours make one
   * unbroken arc.
   */
  boolean canBlock(Spot spot) {
    List<Boolean> open = spot.ring().stream().map(next -> at(next).isPassable()).toList();
    return IntStream.of(0, 2, 4, 6)
            .filter(side -> open.get(side) && !(open.get(side + 1) && open.get((side + 2) % 8)))
            .count()
        <= 1;
  }

  /**
   * Digs through as few walls as it takes for every open spot to be within reach of every other.
   */
  void joinUp() {
    List<Spot> open = bounds.spots().stream().filter(spot -> at(spot).isPassable()).toList();
    Block diggable = inside();
    var cameFrom = new Spot[cells.length];
    var queue = new ArrayDeque<>(open.subList(0, 1));
    cameFrom[index(open.get(0))] = open.get(0);
    while (!queue.isEmpty()) {
      Spot spot = queue.removeFirst();
      for (Direction way : Spot.STRAIGHT) {
        Spot next = spot.next(way);
        boolean free = at(next).isPassable();
        if ((free || (is(next, Cell.WALL) && diggable.contains(next)))
            && cameFrom[index(next)] == null) {
          cameFrom[index(next)] = spot;
          if (free) {
            queue.addFirst(next);
          } else {
            queue.addLast(next);
          }
        }
      }
    }
    var joined = new BitSet();
    for (Spot start : open) {
      for (Spot spot = start;
          spot != null && !joined.get(index(spot));
          spot = cameFrom[index(spot)]) {
        joined.set(index(spot));
        if (is(spot, Cell.WALL)) {
          set(spot, Cell.FLOOR);
        }
      }
    }
  }

  private static FloorPlan drawn(int width, int height, Function<Spot, Cell> cell) {
    var plan = new FloorPlan(width, height);
    plan.bounds.spots().forEach(spot -> plan.set(spot, cell.apply(spot)));
    return plan;
  }

  FloorPlan transposed() {
    return drawn(height, width, spot -> at(new Spot(spot.y(), spot.x())));
  }

  FloorPlan upsideDown() {
    return drawn(width, height, spot -> at(new Spot(width - 1 - spot.x(), height - 1 - spot.y())));
  }

  /** The plan without its east wall, and its mirror image beyond. */
  FloorPlan mirrored() {
    int whole = 2 * width - 3;
    return drawn(
        whole, height, spot -> at(new Spot(Math.min(spot.x(), whole - 1 - spot.x()), spot.y())));
  }

  /** Twice the size, with walls as thin as before. */
  FloorPlan doubled() {
    return drawn(
        2 * width - 1,
        2 * height - 1,
        spot -> {
          List<Spot> around =
              new Block(spot.x() / 2, spot.y() / 2, (spot.x() + 1) / 2, (spot.y() + 1) / 2).spots();
          if (around.size() == 1) {
            return at(around.get(0));
          }
          long walls = around.stream().filter(near -> is(near, Cell.WALL)).count();
          long doors = around.stream().filter(near -> is(near, Cell.DOOR)).count();
          return walls > 0 && walls + doors == around.size() ? Cell.WALL : Cell.FLOOR;
        });
  }
}
