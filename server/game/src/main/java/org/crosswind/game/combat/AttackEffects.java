package org.crosswind.game.combat;

import com.google.common.primitives.Ints;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.Pools;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** What each attack type (attacktype), such as drain or paralysis, does to a creature. */
public final class AttackEffects {
  private static final int SLAYING_FACTOR = 3;

  private final Afflictions afflictions;
  private final Diseases diseases;
  private final ItemSaves items;
  private final Awards awards;
  private final Figures figures;
  private final StatBonuses bonuses;
  private final Fortune fortune;
  private final Dice dice;

  public AttackEffects(
      Afflictions afflictions,
      Diseases diseases,
      ItemSaves items,
      Awards awards,
      Figures figures,
      StatBonuses bonuses,
      Dice dice) {
    this.afflictions = afflictions;
    this.diseases = diseases;
    this.items = items;
    this.awards = awards;
    this.figures = figures;
    this.bonuses = bonuses;
    this.fortune = new Fortune(dice);
    this.dice = dice;
  }

  /**
   * Whether the source's whole slaying is part of the victim's race. A list with commas is not
   * split, so it triples nothing but a race that holds the same list.
   */
  public static boolean slays(Attributes source, Attributes victim) {
    return RaceLists.isPartOfRace(WeaponFields.slays(source), victim);
  }

  /** The damage left after resistance. A fraction of a point is the chance of one point. */
  int resisted(GameObject victim, long amount, AttackType type) {
    long hundredths = Ints.saturatedCast(amount) * (100L - victim.get(type.resistance()));
    return hundredths >= 100
        ? Ints.saturatedCast(hundredths / 100)
        : hundredths > fortune.low(victim, 0, 99) ? 1 : 0;
  }

  /** Applies the attack type's effect, and returns its damage. */
  int inflict(GameObject victim, GameObject source, int damage, AttackType type) {
    if (type == AttackType.INTERNAL) {
      return damage;
    }
    boolean slaysVictim = slays(source, victim);
    long raw = slaysVictim ? (long) damage * SLAYING_FACTOR : damage;
    if (victim.get(type.resistance()) >= 100 && !slaysVictim) {
      return 0;
    }
    int amount = resisted(victim, raw, type);
    return switch (type) {
      case PHYSICAL -> {
        diseases.touch(victim, source);
        yield amount;
      }
      case CONFUSION, POISON, SLOW, PARALYZE, FEAR, CANCELLATION, DEPLETE, BLIND -> {
        if (failsSave(victim, source, type)) {
          afflict(victim, source, amount, type);
        }
        yield 0;
      }
      case ACID -> {
        items.corrode(victim, source, amount);
        figures.refresh(victim);
        yield amount;
      }
      case DRAIN -> drain(victim, source, amount);
      case TURN_UNDEAD ->
          victim.is(Flag.UNDEAD)
              ? turn(
                  victim,
                  source,
                  amount,
                  2L * victim.get(IntField.LEVEL) + victim.get(type.resistance()) / 20)
              : 0;
      case HOLYWORD -> turn(victim, source, amount, victim.get(IntField.LEVEL));
      case DEATH -> deathStrike(victim, source);
      case LIFE_STEALING -> stealLife(victim, source, raw);
      case CHAOS, COUNTERSPELL -> 0;
      default -> amount;
    };
  }

  /**
   * One attack in three, or in six for slowing, forces a saving throw, which is easier for a victim
   * of higher level.
   */
  private boolean failsSave(GameObject victim, GameObject source, AttackType type) {
    return Creatures.isPlayerOrMonster(victim)
        && dice.oneIn(type == AttackType.SLOW ? 6 : 3)
        && !fortune.saves(
            victim,
            victim.get(IntField.LEVEL) - source.get(IntField.LEVEL),
            victim.get(type.resistance()) / 10);
  }

  private void afflict(GameObject victim, GameObject source, int amount, AttackType type) {
    switch (type) {
      case CONFUSION -> afflictions.confuse(victim);
      case POISON -> afflictions.poison(victim, source, amount);
      case PARALYZE -> afflictions.paralyse(victim, amount);
      case FEAR -> afflictions.scare(victim, source);
      case DEPLETE -> afflictions.deplete(victim);
      case SLOW ->
          afflictions.slow(
              victim,
              Ints.constrainToRange(
                  (source.get(IntField.LEVEL)
                          - victim.get(IntField.LEVEL)
                          + fortune.low(source, 1, 5))
                      * (100 - victim.get(type.resistance()))
                      / 100,
                  1,
                  30));
      case CANCELLATION -> {
        items.cancel(victim);
        figures.refresh(victim);
      }
      default -> {
        if (!victim.is(Flag.UNDEAD) && !victim.is(Flag.GENERATOR)) {
          afflictions.blind(victim, source, amount);
        }
      }
    }
  }

  /**
   * Takes a fiftieth of the victim's experience and gives half of that to the attacker. With none
   * to take it is a plain blow.
   */
  private int drain(GameObject victim, GameObject source, int amount) {
    int resistance = victim.get(IntField.RESIST_DRAIN);
    long divisor = Math.max(1, resistance >= 0 ? 50 + resistance / 2 : 5000 / (100L - resistance));
    if (victim.get(LongField.EXP) <= divisor) {
      return victim.type() == ObjectType.GOLEM
          ? 999
          : inflict(victim, source, amount, AttackType.PHYSICAL);
    }
    int lead = victim.get(IntField.LEVEL) - source.get(IntField.LEVEL);
    if (lead > 0 && fortune.high(source, 0, lead + 2) > 3) {
      heal(source, 1);
    }
    if (Battleground.under(source) == null && !victim.is(Flag.WAS_WIZ)) {
      long lost = awards.lose(victim, victim.get(LongField.EXP) / divisor);
      GameObject author = Owners.responsible(source);
      if (victim.type() != ObjectType.PLAYER || author.type() != ObjectType.PLAYER) {
        awards.gain(
            author,
            Math.min(lost, victim.get(LongField.EXP) / (2 * divisor)),
            Skills.behind(source));
      }
    }
    return 1;
  }

  private static void heal(GameObject creature, int points) {
    creature.add(
        IntField.HP,
        Math.max(
            0, Math.min(points, (long) creature.get(IntField.MAXHP) - creature.get(IntField.HP))));
  }

  private int turn(GameObject victim, GameObject source, int amount, long defenceLevel) {
    new Rebuke(afflictions, bonuses).deliver(Owners.responsible(source), victim, defenceLevel);
    return amount;
  }

  /**
   * The death attack kills or does nothing, and against an equal level needs 19 on a d20. With
   * slaying it works only on those races, and without on all but the undead.
   */
  private int deathStrike(GameObject victim, GameObject source) {
    String slaying = WeaponFields.slays(source);
    boolean undead = victim.is(Flag.UNDEAD);
    if (slaying == null
        ? undead
        : !(slays(source, victim) || (undead && slaying.contains(RaceLists.UNDEAD)))) {
      return 0;
    }
    int defence = Math.max(1, victim.get(IntField.LEVEL));
    long attack =
        (fortune.high(source, 1, 20) - 18L + Skills.levelInUse(source))
            * (100L - victim.get(IntField.RESIST_DEATH))
            / 100;
    return attack > defence
        ? Ints.saturatedCast((victim.get(IntField.HP) + 10L) * Math.min(1000, attack / defence))
        : 0;
  }

  /**
   * Moves hit points from the victim to the attacker: half the damage for a wraith, who is also
   * fed, and a thirtieth for others.
   */
  private static int stealLife(GameObject victim, GameObject source, long damage) {
    if (victim.is(Flag.UNDEAD)
        || victim.type() == ObjectType.GOLEM
        || victim.type() == ObjectType.DOOR) {
      return 0;
    }
    boolean wraith = Skills.feedsOnLife(source);
    int resistance =
        Math.min(
            100,
            Math.max(victim.get(IntField.RESIST_DRAIN), victim.get(IntField.RESIST_LIFE_STEALING)));
    int stolen =
        Ints.saturatedCast(
            Math.min(
                victim.get(IntField.HP) + 1L, damage * (100 - resistance) / (wraith ? 200 : 3000)));
    heal(source, stolen);
    if (wraith) {
      Pools.fill(source, IntField.FOOD, stolen, Pools.MAX_FOOD);
    }
    return stolen;
  }
}
