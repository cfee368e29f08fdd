package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.GameObject;
import org.crosswind.world.Schedule;

/**
 * A monster heals by its Con and regains mana by its Pow, at a rate that does not depend on its
 * speed.
 */
final class Regeneration {
  private static final int HEALING_UNIT = 32;
  private static final int MANA_UNIT = 128;
  private static final int CALMING_ODDS = 20;

  private Regeneration() {}

  /** Whether its hit points are under the percentage in its run_away. */
  static boolean isBadlyHurt(GameObject monster) {
    return monster.get(IntField.HP)
        < (long) monster.get(IntField.RUN_AWAY) * monster.get(IntField.MAXHP) / 100;
  }

  static void turn(GameObject monster, MonsterState state, Dice dice) {
    state.hpFraction =
        regain(monster, IntField.HP, IntField.MAXHP, IntField.CON, state.hpFraction, HEALING_UNIT);
    state.manaFraction =
        regain(monster, IntField.SP, IntField.MAXSP, IntField.POW, state.manaFraction, MANA_UNIT);
    state.fleeing = state.fleeing && isBadlyHurt(monster);
    if (monster.is(Flag.SCARED) && dice.oneIn(CALMING_ODDS)) {
      monster.set(Flag.SCARED, false);
    }
  }

  /** Returns the fraction of a point that is left over, in units. */
  private static int regain(
      GameObject monster, IntField pool, IntField most, IntField stat, int saved, int unit) {
    if (monster.get(stat) <= 0 || monster.get(pool) >= monster.get(most)) {
      return saved;
    }
    long units =
        saved + (long) (8.0 * monster.get(stat) / Math.max(monster.speed(), Schedule.MIN_SPEED));
    Pools.fill(monster, pool, units / unit, monster.get(most));
    return (int) (units % unit);
  }
}
