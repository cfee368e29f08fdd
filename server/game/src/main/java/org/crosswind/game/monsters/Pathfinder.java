package org.crosswind.game.monsters;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Finds a monster's path round walls and crowds, also across tiled maps, with an A* search in a
 * window around it.
 */
final class Pathfinder {
  /** How far from the monster a way may lead. */
  static final int REACH = 40;

  /** How many squares one search may look beyond. */
  static final int BUDGET = 1200;

  private static final int SIDE = 2 * REACH + 1;
  private static final int START = REACH * SIDE + REACH;
  private static final int STRAIGHT = 2;
  private static final int DIAGONAL = 3;
  private static final int CLOSED = -1;

  private final Movement movement;

  // A cell's cost and entry are valid only if it was touched in the present search.
  private final long[] touched = new long[SIDE * SIDE];
  private final int[] cost = new int[SIDE * SIDE];
  private final byte[] entry = new byte[SIDE * SIDE];

  /**
   * A binary heap of the estimated whole cost, the cost left and the cell, packed in that order.
   */
  private final long[] open = new long[BUDGET * 8 + 1];

  private int size;
  private long search;

  // The places for the monster's first square from which some square of it touches the goal.
  private int left;
  private int right;
  private int top;
  private int bottom;

  Pathfinder(Movement movement) {
    this.movement = movement;
  }

  /**
   * Looks for a way to the side of a square, and gives its first steps to the route. Tells whether
   * there is one.
   */
  boolean find(GameObject monster, Square from, Offset goal, Route route) {
    if (goal.steps() > REACH) {
      return false;
    }
    aimAt(monster, goal);
    if (!hasRoom(monster, from)) {
      return false;
    }
    search++;
    size = 0;
    touched[START] = search;
    cost[START] = 0;
    push(START);
    for (int spent = 0; spent < BUDGET && size > 0; ) {
      int cell = pop();
      if (remaining(cell) == 0) {
        retrace(cell, route);
        return true;
      }
      if (cost[cell] != CLOSED) {
        expand(monster, from, cell);
        spent++;
      }
    }
    return false;
  }

  private void aimAt(GameObject monster, Offset goal) {
    left = goal.dx() - 1;
    right = goal.dx() + 1;
    top = goal.dy() - 1;
    bottom = goal.dy() + 1;
    for (Archetype.Part part : monster.archetype().parts()) {
      left = Math.min(left, goal.dx() - 1 - part.dx());
      right = Math.max(right, goal.dx() + 1 - part.dx());
      top = Math.min(top, goal.dy() - 1 - part.dy());
      bottom = Math.max(bottom, goal.dy() + 1 - part.dy());
    }
  }

  /** An enemy who is already surrounded is common, and would cost the whole budget to find out. */
  private boolean hasRoom(GameObject monster, Square from) {
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        if (isFree(monster, from.relative(x, y))) {
          return true;
        }
      }
    }
    return false;
  }

  private int remaining(int cell) {
    int x = cell % SIDE - REACH;
    int y = cell / SIDE - REACH;
    int across = Math.max(0, Math.max(left - x, x - right));
    int down = Math.max(0, Math.max(top - y, y - bottom));
    return STRAIGHT * Math.max(across, down) + (DIAGONAL - STRAIGHT) * Math.min(across, down);
  }

  private void expand(GameObject monster, Square from, int cell) {
    int spent = cost[cell];
    cost[cell] = CLOSED;
    for (int number = 1; number <= 8; number++) {
      Direction direction = Direction.of(number);
      int x = cell % SIDE - REACH + direction.dx();
      int y = cell / SIDE - REACH + direction.dy();
      if (Math.abs(x) > REACH || Math.abs(y) > REACH) {
        continue;
      }
      int next = cell + direction.dy() * SIDE + direction.dx();
      if (touched[next] != search) {
        touched[next] = search;
        cost[next] = isFree(monster, from.relative(x, y)) ? Integer.MAX_VALUE : CLOSED;
      }
      int total = spent + (number % 2 == 0 ? DIAGONAL : STRAIGHT);
      if (total < cost[next]) {
        cost[next] = total;
        entry[next] = (byte) number;
        push(next);
      }
    }
  }

  private boolean isFree(GameObject monster, @Nullable Square square) {
    return square != null
        && !square.blocks(monster.get(IntField.MOVE_TYPE))
        && (monster.parts().isEmpty() ? !square.hasLiving() : movement.fits(monster, square));
  }

  private void retrace(int goal, Route route) {
    route.clear();
    int cell = goal;
    while (cell != START) {
      Direction step = Direction.of(entry[cell]);
      route.prepend(step);
      cell -= step.dy() * SIDE + step.dx();
    }
  }

  private void push(int cell) {
    long rest = remaining(cell);
    long key = (cost[cell] + rest) << 32 | rest << 16 | cell;
    int at = size++;
    while (at > 0 && open[(at - 1) / 2] > key) {
      open[at] = open[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    open[at] = key;
  }

  private int pop() {
    int cell = (int) (open[0] & 0xFFFF);
    long last = open[--size];
    int at = 0;
    while (2 * at + 1 < size) {
      int child =
          2 * at + 2 < size && open[2 * at + 2] < open[2 * at + 1] ? 2 * at + 2 : 2 * at + 1;
      if (open[child] >= last) {
        break;
      }
      open[at] = open[child];
      at = child;
    }
    open[at] = last;
    return cell;
  }
}
