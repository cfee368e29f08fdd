package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.BulletFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A bullet spell, such as magic bullet or a fireball, which flies straight until it meets
 * something. One with an other_arch then bursts into that, and carries the burst's damage in
 * dam_modifier, its range in maxhp and its duration in hp.
 */
public record Bullet(Conjuring conjuring, Impacts impacts, Harm harm)
    implements Working, ActiveBehaviour {
  private static final int FLIGHT_RANGE = 50;

  @Override
  public void work(Cast cast) {
    launch(cast, cast.ahead());
  }

  void launch(Cast cast, Square start) {
    GameObject bullet = conjuring.effect(cast);
    bullet.set(IntField.RANGE, FLIGHT_RANGE);
    BulletFields.setBurstDuration(bullet, cast.duration());
    BulletFields.setBurstRange(bullet, cast.range());
    BulletFields.setBurstDamage(
        bullet, (long) SpellFields.burstDamage(cast.spell()) + cast.damageBonus());
    boolean walled = SpellTargets.blocks(start, bullet);
    SpellTargets.requireClearWay(!walled || bullet.is(Flag.REFLECTING));
    conjuring.point(bullet, walled ? cast.direction().opposite() : cast.direction());
    if (conjuring.place(bullet, walled ? cast.origin() : start) && !walled) {
      hitCreatures(bullet);
    }
  }

  @Override
  public void onTurn(GameObject bullet) {
    Direction direction = Direction.headingOf(bullet);
    Square next = requireNonNull(bullet.location()).next(direction);
    bullet.add(IntField.RANGE, -1);
    if (next == null) {
      bullet.destroy();
    } else if (bullet.get(IntField.RANGE) <= 0
        || direction == Direction.STAY
        || SpellTargets.blocks(next, bullet)) {
      burst(bullet);
    } else if (conjuring.place(bullet, next)) {
      if (impacts.reflects(next, bullet)) {
        conjuring.point(bullet, Direction.headingOf(bullet).opposite());
      } else {
        hitCreatures(bullet);
      }
    }
  }

  /** A plain bullet goes on through what it kills, with the damage that it has left. */
  private void hitCreatures(GameObject bullet) {
    Square square = requireNonNull(bullet.location());
    if (square.hasLiving() && bullet.get(TextField.OTHER_ARCH) != null) {
      burst(bullet);
      return;
    }
    for (GameObject victim :
        square.hasLiving() ? SpellTargets.living(List.of(square)) : List.<GameObject>of()) {
      bullet.add(IntField.DAM, -harm.hitWith(victim, bullet));
      if (bullet.isDestroyed() || !victim.isDestroyed() || bullet.get(IntField.DAM) < 0) {
        bullet.destroy();
        return;
      }
    }
  }

  private void burst(GameObject bullet) {
    Square square = requireNonNull(bullet.location());
    GameObject burst = conjuring.offspring(bullet, bullet.get(TextField.OTHER_ARCH));
    GameObject owner = Owners.of(bullet);
    if (burst != null) {
      impacts.strike(bullet, square, true);
    }
    bullet.destroy();
    if (burst == null) {
      return;
    }
    try {
      if (owner != null && owner.is(Flag.ALIVE)) {
        conjuring.dedicate(burst, owner);
      }
    } catch (Refusal noGod) {
      Player.tell(owner == null ? bullet : owner, Cast.FAILURE.unlessSetBy(noGod), noGod.reason());
      return;
    }
    burst.setBits(IntField.ATTACKTYPE, bullet.get(IntField.ATTACKTYPE) & AttackType.MAGIC.bit());
    burst.set(IntField.DAM, BulletFields.burstDamage(bullet));
    burst.set(IntField.RANGE, BulletFields.burstRange(bullet));
    burst.set(IntField.DURATION, BulletFields.burstDuration(bullet));
    if (SpellKind.of(burst) == SpellKind.CONE) {
      ConeFields.setHeading(burst, Direction.headingOf(bullet));
    }
    burst.setSpeedLeft(
        SpellKind.of(burst) == SpellKind.EXPLOSION
            ? Explosion.START_SPEED_LEFT
            : burst.speedLeft());
    conjuring.place(burst, square);
  }
}
