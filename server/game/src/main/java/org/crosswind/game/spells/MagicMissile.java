package org.crosswind.game.spells;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The magic missile spell, which curves towards an enemy and is spent on the first thing it meets.
 * That takes pure magic, whatever the attacktype is.
 */
public record MagicMissile(Conjuring conjuring, Impacts impacts, Harm harm)
    implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    launch(cast, cast.origin());
  }

  /** It starts on a square, and at once takes its first step. */
  void launch(Cast cast, Square start) {
    GameObject missile = conjuring.effect(cast);
    missile.set(IntField.LEVEL, cast.level());
    conjuring.dedicate(missile, cast.caster());
    conjuring.point(missile, cast.direction());
    start.addApart(missile);
    onTurn(missile);
  }

  @Override
  public void onTurn(GameObject missile) {
    Square here = missile.square();
    Square next = here == null ? null : here.next(Direction.headingOf(missile));
    missile.add(IntField.RANGE, -1);
    if (next == null || missile.get(IntField.RANGE) < 0) {
      missile.destroy();
    } else if (next == here || next.hasLiving() || SpellTargets.blocks(next, missile)) {
      missile.set(IntField.ATTACKTYPE, AttackType.MAGIC.bit());
      impacts.strike(missile, next, true);
      missile.destroy();
    } else {
      Direction heading = Direction.headingOf(missile);
      Direction goal = Homing.toTarget(missile, next, impacts.dice());
      if (goal != null && goal != heading) {
        conjuring.point(missile, Homing.turn(heading, goal, impacts.dice()));
      }
      conjuring.place(missile, next);
    }
  }

  @Override
  public void onMoveOn(GameObject missile, GameObject mover, GameObject cause) {
    if (mover.is(Flag.ALIVE)) {
      harm.hitWith(mover, missile);
      missile.destroy();
    }
  }
}
