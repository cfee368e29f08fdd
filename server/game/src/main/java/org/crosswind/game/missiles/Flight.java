package org.crosswind.game.missiles;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Reflection;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.fields.BowFields;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Baseline;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * An arrow or thrown object in flight. An arrow flies itself, and has its resting figures back when
 * it lands. Anything thrown travels inside a carrier that looks like it.
 */
public final class Flight implements ActiveBehaviour {
  /** A missile that hit nobody has come down. The item is the arrow, or what was thrown. */
  public record Stopped(GameObject item) {}

  private static final double DRAG = 0.05;
  private static final double MIN_ARROW_SPEED = 0.5;
  private static final double PIERCING_SPEED = 10;
  private static final int HEAVIEST_TO_STICK = 5000;

  private final Melee melee;
  private final Remains remains;
  private final Movement movement;
  private final Animator animator;
  private final Behaviours behaviours;
  private final Dice dice;
  private final Events events;

  public Flight(
      Melee melee,
      Remains remains,
      Movement movement,
      Animator animator,
      Behaviours behaviours,
      Dice dice,
      Events events) {
    this.melee = melee;
    this.remains = remains;
    this.movement = movement;
    this.animator = animator;
    this.behaviours = behaviours;
    this.dice = dice;
    this.events = events;
  }

  /** Gives a missile the fields of one in the air. */
  static void aim(GameObject missile, Direction direction, double speed) {
    missile.set(IntField.DIRECTION, direction.number());
    missile.set(RealField.SPEED, speed);
    missile.set(IntField.MOVE_TYPE, Moves.FLY_LOW);
    missile.set(IntField.MOVE_ON, Moves.FLY_LOW | Moves.WALK);
    missile.set(Flag.NO_PICK, true);
  }

  /** Starts a missile from a square. It makes its first move at once. */
  void release(GameObject missile, GameObject owner, Square from) {
    release(missile, owner, from, () -> {});
  }

  /**
   * @param onLaunch runs when the missile is on its first square, unless that has destroyed it
   */
  void release(GameObject missile, GameObject owner, Square from, Runnable onLaunch) {
    Owners.set(missile, owner);
    missile.setSpeedLeft(0);
    turn(missile, Direction.headingOf(missile));
    movement.move(missile, from, owner);
    if (missile.isInPlay()) {
      onLaunch.run();
      onTurn(missile);
    }
  }

  private void turn(GameObject missile, Direction direction) {
    missile.set(IntField.DIRECTION, direction.number());
    animator.face(missile, direction);
  }

  @Override
  public void onTurn(GameObject self) {
    Square here = self.square();
    Square ahead = here == null || isSpent(self) ? null : here.next(Direction.headingOf(self));
    if (here == null || ahead == null) {
      land(self);
      return;
    }
    GameObject target = ahead.hasLiving() ? Brawling.targetOn(ahead) : null;
    if (target != null && target != Owners.of(self)) {
      if (target.is(Flag.REFLECT_MISSILE) && Reflection.succeeds(dice, self)) {
        turn(self, Direction.headingOf(self).turn(4));
      } else if (strike(self, target, ahead)) {
        return;
      }
    }
    self.set(RealField.SPEED, Math.max(DRAG / 2, self.speed() - DRAG));
    if (!isWall(ahead)) {
      movement.move(self, ahead, self);
    } else if (self.is(Flag.REFLECTING) && !dice.oneIn(20)) {
      rebound(self, here);
    } else {
      land(self);
    }
  }

  /**
   * An arrow flies until it is too slow. A thrown thing also counts down its range, which is its
   * last_sp.
   */
  private static boolean isSpent(GameObject missile) {
    if (missile.type() == ObjectType.ARROW) {
      return missile.speed() < MIN_ARROW_SPEED || Direction.headingOf(missile) == Direction.STAY;
    }
    ThrownFields.addRange(missile, -1);
    return ThrownFields.range(missile) < -1 || missile.speed() < 2 * DRAG;
  }

  static boolean isWall(@Nullable Square square) {
    return square == null || square.blocks(Moves.FLY_LOW);
  }

  /** Bounces straight back, or at a right angle off a wall that it meets diagonally. */
  private void rebound(GameObject missile, Square here) {
    Direction heading = Direction.headingOf(missile);
    boolean left = isWall(here.next(heading.turn(-1)));
    boolean square =
        heading.dx() == 0 || heading.dy() == 0 || left == isWall(here.next(heading.turn(1)));
    turn(missile, heading.turn(square ? 4 : left ? 2 : -2));
  }

  /** Walking into something thrown is as bad as being hit by it. */
  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Square here = self.square();
    if (here != null
        && self.type() == ObjectType.THROWN_OBJECT
        && mover.is(Flag.ALIVE)
        && mover != Owners.of(self)) {
      strike(self, mover, here);
    }
  }

  private static GameObject payload(GameObject missile) {
    return missile.type() == ObjectType.ARROW
        ? missile
        : requireNonNullElse(missile.firstItem(), missile);
  }

  /** Tells whether the flight is over. */
  private boolean strike(GameObject missile, GameObject target, Square where) {
    boolean hit =
        !events.stopped(
                new Melee.Attacking(
                    Owners.responsible(missile), payload(missile), target, new Stoppable.Outcome()))
            && melee.attack(missile, target) > 0;
    if (missile.square() == null || !hit) {
      return missile.square() == null;
    }
    if (missile.speed() > PIERCING_SPEED) {
      missile.set(RealField.SPEED, missile.speed() - 1);
      return false;
    }
    Square from = requireNonNull(missile.square());
    GameObject item = stop(missile);
    if (item != null
        && target.isInPlay()
        && target.is(Flag.ALIVE)
        && item.get(IntField.WEIGHT) <= HEAVIEST_TO_STICK) {
      target.inventory().addApart(item);
      applyPotion(item, target);
      item.mergeWithNeighbours();
    } else if (item != null) {
      remains.place(item, isWall(where) ? from : where);
    }
    return true;
  }

  /** A thrown potion or poison works on the living as if it had been drunk. */
  private void applyPotion(GameObject item, GameObject target) {
    boolean potion = item.type() == ObjectType.POTION;
    if ((potion || item.type() == ObjectType.POISON)
        && !target.is(Flag.UNDEAD)
        && target.get(potion ? IntField.RESIST_MAGIC : IntField.RESIST_POISON) < 60) {
      try {
        behaviours.of(item).forEach(behaviour -> behaviour.onApply(item, target));
      } catch (Refusal noEffect) {
        // The bottle stays whole.
      }
    }
  }

  private void land(GameObject missile) {
    events.fire(new Stopped(payload(missile)));
    Place place = missile.place();
    GameObject item = place == null ? null : stop(missile);
    if (item != null && place instanceof Square square) {
      remains.place(item, square);
    } else if (item != null && place != null) {
      place.add(item);
    }
  }

  /**
   * Ends the flight, and returns the item, which is then on no map; null if it broke or vanished.
   */
  private @Nullable GameObject stop(GameObject missile) {
    GameObject item = payload(missile);
    movement.lift(missile);
    item.remove();
    boolean arrow = missile.type() == ObjectType.ARROW;
    if (item != missile) {
      missile.destroy();
    }
    if (item.is(Flag.NO_DROP)
        || (arrow ? dice.percent(BowFields.breakChance(item)) : item == missile)) {
      remains.destroy(item);
      return null;
    }
    if (arrow) {
      Baseline.restore(item);
      item.set(RealField.SPEED, 0);
      item.showFrame(null);
      Owners.set(item, null);
    }
    return item;
  }
}
