package org.crosswind.game.spells;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A cone spell, such as burning hands: three waves that widen as they roll the way of their sp, or
 * with no direction a ring. One marked lifesave, such as lava, stays put for ever.
 */
public record Cone(Conjuring conjuring, Impacts impacts, Harm harm, StatBonuses bonuses)
    implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    Direction direction = cast.direction();
    Refusal.unless(
        cast.player() == null
            || !cast.caster().is(Flag.UNDEAD)
            || !AttackType.TURN_UNDEAD.isIn(cast.caster().get(IntField.ATTACKTYPE)),
        Cast.ERROR,
        "The undead cannot turn the undead.");
    var starts =
        new ArrayList<>(
            direction == Direction.STAY
                ? Direction.COMPASS
                : List.of(direction.turn(-1), direction, direction.turn(1)));
    if (direction == Direction.STAY && cast.source().type() == ObjectType.RUNE) {
      starts.add(Direction.STAY);
    }
    boolean started = false;
    for (Direction start : starts) {
      GameObject wave = wave(cast);
      Square square = cast.caster().location() == null ? null : cast.origin().next(start);
      if (square != null && !SpellTargets.blocks(square, wave)) {
        ConeFields.setHeading(wave, direction == Direction.STAY ? start : direction);
        lay(wave, square);
        started = true;
      }
    }
    SpellTargets.requireClearWay(started);
  }

  private GameObject wave(Cast cast) {
    GameObject wave = conjuring.effect(cast);
    wave.set(IntField.LEVEL, cast.level());
    SpreadTracking.start(wave);
    conjuring.dedicate(wave, cast.caster());
    if (cast.direction() == Direction.STAY) {
      wave.set(
          IntField.RANGE,
          Math.max(cast.range() / 4, cast.spell().get(IntField.RANGE) >= 2 ? 2 : 0));
    }
    // Charisma makes fear linger, and wisdom does the same for holy words.
    GameObject source = cast.source();
    boolean byPlayer = source.type() == ObjectType.PLAYER;
    int types = wave.get(IntField.ATTACKTYPE);
    if (AttackType.FEAR.isIn(types)) {
      wave.add(
          IntField.DURATION,
          byPlayer
              ? bonuses.whole(StatBonuses.Table.CHA_FEAR_BONUS, source.get(IntField.CHA))
              : source.get(IntField.LEVEL) / 3);
    }
    if (AttackType.HOLYWORD.isIn(types) || AttackType.TURN_UNDEAD.isIn(types)) {
      wave.add(
          IntField.DURATION,
          byPlayer
              ? bonuses.whole(StatBonuses.Table.WIS_TURN_BONUS, source.get(IntField.WIS)) / 5
              : source.get(IntField.LEVEL) / 3);
    }
    return wave;
  }

  /** A wave leaves its other_arch, such as a web or a pool of acid, wherever it passes. */
  private void lay(GameObject wave, Square square) {
    GameObject dropped =
        conjuring.place(wave, square)
            ? conjuring.offspring(wave, wave.get(TextField.OTHER_ARCH))
            : null;
    if (dropped != null) {
      dropped.set(IntField.LEVEL, wave.get(IntField.LEVEL));
      conjuring.place(dropped, square);
    }
  }

  @Override
  public void onTurn(GameObject wave) {
    Square here = wave.square();
    if (here == null) {
      return;
    }
    impacts.strike(wave, here, false);
    if (wave.is(Flag.LIFESAVE) || wave.isDestroyed()) {
      return;
    }
    Direction heading = ConeFields.heading(wave);
    impacts.push(wave, wave.get(IntField.DIRECTION) != 0 ? Direction.headingOf(wave) : heading);
    if (wave.get(IntField.DURATION) < 0) {
      wave.destroy();
      return;
    }
    if (wave.get(IntField.RANGE) > 0) {
      wave.add(IntField.RANGE, -1);
      for (int side = -1; side <= 1; side++) {
        Square square = here.next(heading.turn(side));
        if (square != null && SpreadTracking.maySpread(wave, square)) {
          lay(conjuring.twin(wave), square);
        }
      }
    }
    wave.add(IntField.DURATION, -1);
  }

  @Override
  public void onMoveOn(GameObject wave, GameObject mover, GameObject cause) {
    if (mover.is(Flag.ALIVE) && wave.speed() > 0 && wave.get(IntField.ATTACKTYPE) != 0) {
      harm.dealToPart(mover, wave, wave.get(IntField.DAM), wave.get(IntField.ATTACKTYPE));
    }
  }
}
