package org.crosswind.game.monsters;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/** Moves a monster, by a step or along a path. */
public final class Legs {
  private static final int RANDOM_TRIES = 15;

  private final Movement movement;
  private final Animator animator;
  private final Harm harm;
  private final Dice dice;
  private final Pathfinder pathfinder;

  public Legs(Movement movement, Animator animator, Harm harm, Dice dice) {
    this.movement = movement;
    this.animator = animator;
    this.harm = harm;
    this.dice = dice;
    pathfinder = new Pathfinder(movement);
  }

  /**
   * Tries a step, first hitting any door or earth wall there that it would. True also if that was
   * the end of the monster.
   */
  boolean step(GameObject monster, Direction direction) {
    if (direction != Direction.STAY
        && (WillApply.BREAKS_DOORS.isOf(monster) || WillApply.BREAKS_EARTH_WALLS.isOf(monster))) {
      hitObstacle(monster, monster, direction);
      monster.parts().forEach(part -> hitObstacle(monster, part, direction));
    }
    if (!monster.isInPlay()) {
      return true;
    }
    boolean moved = movement.step(monster, direction);
    if (moved) {
      face(monster, direction);
    }
    return moved;
  }

  private void hitObstacle(GameObject monster, GameObject part, Direction direction) {
    Square from = part.square();
    Square ahead = from == null ? null : from.next(direction);
    for (GameObject object = ahead != null && ahead.hasLiving() ? ahead.top() : null;
        object != null;
        object = object.below()) {
      if (object.type() == ObjectType.DOOR
          ? WillApply.BREAKS_DOORS.isOf(monster)
          : object.type() == ObjectType.EARTHWALL && WillApply.BREAKS_EARTH_WALLS.isOf(monster)) {
        harm.deal(object, monster, monster.get(IntField.DAM), AttackType.PHYSICAL);
        return;
      }
    }
  }

  void face(GameObject monster, Direction direction) {
    if (direction != Direction.STAY && monster.animation() != null) {
      animator.face(monster, direction);
    }
  }

  /**
   * Tries the directions beside one that is blocked, up to so many eighths of a circle to either
   * hand.
   */
  boolean sidestep(GameObject monster, Direction blocked, int widest) {
    for (int eighths = 1; eighths <= widest; eighths++) {
      int turn = dice.oneIn(2) ? eighths : -eighths;
      if (step(monster, blocked.turn(turn)) || step(monster, blocked.turn(-turn))) {
        return true;
      }
    }
    return false;
  }

  boolean stepAnywhere(GameObject monster) {
    for (int i = 0; i < RANDOM_TRIES; i++) {
      if (step(monster, anyDirection())) {
        return true;
      }
    }
    return false;
  }

  Direction anyDirection() {
    return dice.pick(Direction.COMPASS);
  }

  /** Where a confused monster goes when it means to go one way. */
  Direction confusedDirection(Direction meant) {
    return meant.turn(dice.roll(2, 3) - 4);
  }

  /** The first step of the way to another creature; straight at it if there is none. */
  Direction wayTo(GameObject monster, GameObject other, Bearing bearing) {
    Square here = monster.square();
    Square there = other.location();
    Offset goal =
        here == null || there == null || bearing.isAdjacent() ? null : here.offsetTo(there);
    if (here == null || goal == null) {
      return bearing.direction();
    }
    // The search ends beside one square, so a large creature is sought by its nearest.
    Offset side =
        other.parts().isEmpty() || !monster.parts().isEmpty()
            ? goal
            : new Offset(bearing.dx(), bearing.dy());
    return MonsterState.of(monster)
        .route()
        .next(monster, here, side, bearing.direction(), pathfinder);
  }
}
