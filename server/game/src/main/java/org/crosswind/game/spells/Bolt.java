package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A ray that grows a square each turn, and burns for its duration on every square it has reached.
 * Its Dex is the percent chance of a fork.
 */
public record Bolt(Conjuring conjuring, Impacts impacts, Dice dice)
    implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    GameObject bolt = conjuring.effect(cast);
    bolt.set(IntField.DEX, cast.spell().get(IntField.DEX));
    bolt.set(IntField.CON, cast.spell().get(IntField.CON));
    boolean walled = Aim.blocks(cast.ahead(), bolt);
    Refusal.unless(!walled || bolt.is(Flag.REFLECTING), "Something is in the way.");
    conjuring.point(bolt, walled ? cast.direction().opposite() : cast.direction());
    if (conjuring.place(bolt, walled ? cast.origin() : cast.ahead())) {
      onTurn(bolt);
    }
  }

  @Override
  public void onTurn(GameObject bolt) {
    Square here = bolt.square();
    bolt.add(IntField.DURATION, -1);
    if (here == null || bolt.get(IntField.DURATION) < 0) {
      bolt.destroy();
      return;
    }
    Direction direction = Direction.of(bolt.get(IntField.DIRECTION));
    impacts.strike(bolt, here, true);
    impacts.push(bolt, direction);
    Square next = here.next(direction);
    if (bolt.isDestroyed() || direction == Direction.STAY || bolt.get(IntField.RANGE) <= 0) {
      return;
    }
    bolt.add(IntField.RANGE, -1);
    if (next == null) {
      return;
    }
    if (!Aim.blocks(next, bolt) && !(next.hasLiving() && impacts.reflects(next, bolt))) {
      grow(bolt, next);
    } else if (bolt.is(Flag.REFLECTING)) {
      conjuring.point(bolt, rebound(bolt, here, direction));
    }
  }

  /** A slanting bolt glances off a flat wall. Any other comes straight back. */
  private static Direction rebound(GameObject bolt, Square here, Direction direction) {
    boolean left = Aim.blocks(here.next(direction.turn(-1)), bolt);
    boolean right = Aim.blocks(here.next(direction.turn(1)), bolt);
    return direction.dx() == 0 || direction.dy() == 0 || left == right
        ? direction.opposite()
        : direction.turn(left ? 2 : -2);
  }

  private void grow(GameObject bolt, Square next) {
    GameObject tip = extension(bolt);
    bolt.set(IntField.RANGE, 0);
    if (conjuring.place(tip, next) && dice.percent(tip.get(IntField.DEX))) {
      fork(tip, next);
    }
  }

  private GameObject extension(GameObject bolt) {
    GameObject tip = conjuring.twin(bolt);
    tip.add(IntField.DURATION, 1);
    tip.setSpeedLeft(Blueprint.DEFAULT_SPEED_LEFT);
    return tip;
  }

  /** The two share the damage. Con is the percent chance that the branch goes left. */
  private void fork(GameObject trunk, Square here) {
    int side = dice.percent(trunk.get(IntField.CON)) ? -1 : 1;
    Direction direction = Direction.of(trunk.get(IntField.DIRECTION)).turn(side);
    Square square = here.next(direction);
    if (square != null && !Aim.blocks(square, trunk)) {
      trunk.add(IntField.DEX, -10);
      trunk.set(IntField.DAM, trunk.get(IntField.DAM) / 2 + 1);
      GameObject branch = extension(trunk);
      branch.add(IntField.CON, 25L * side);
      conjuring.point(branch, direction);
      conjuring.place(branch, square);
    }
  }
}
