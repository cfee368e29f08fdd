package org.crosswind.game.monsters;

import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A monster's last path, kept so that it need not search on every turn. */
final class Route {
  /**
   * After finding no way, a monster heads straight for its goal for this many turns before it looks
   * again.
   */
  private static final int RETRY_DELAY = 4;

  private static final int MOST_KEPT = 8;

  /** Four bits to a step, the next in the lowest. */
  private int steps;

  private int length;
  private int stepsToFollow;
  private int waiting;
  private @Nullable Square expected;

  /** The next step towards a goal so far away; the straight one if no way is known. */
  Direction next(
      GameObject monster, Square here, Offset goal, Direction straight, Pathfinder pathfinder) {
    if (waiting > 0) {
      waiting--;
      return straight;
    }
    if (stepsToFollow == 0 || here != expected) {
      if (!pathfinder.find(monster, here, goal, this)) {
        waiting = RETRY_DELAY;
        stepsToFollow = 0;
        return straight;
      }
      if (length == 0) {
        return straight;
      }
      // The goal moves too, so only the start of a way is worth following.
      stepsToFollow = Math.min(MOST_KEPT, 1 + length / 4);
    }
    Direction step = Direction.of(steps & 0xF);
    steps >>>= 4;
    stepsToFollow--;
    expected = here.next(step);
    return step;
  }

  void clear() {
    steps = 0;
    length = 0;
    stepsToFollow = 0;
  }

  void prepend(Direction step) {
    steps = steps << 4 | step.number();
    length++;
  }
}
