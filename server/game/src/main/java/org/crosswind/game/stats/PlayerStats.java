package org.crosswind.game.stats;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.function.Predicate;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameObject;

/**
 * Calculates a player's hit points, ac, wc, speed and the rest from race, level, stats and
 * equipment, by the rules of 1.75.
 */
public final class PlayerStats {
  private static final double TOP_SPEED = 0.75;
  private static final double LADEN_SPEED = 0.25;
  private static final double LEAST_SPEED = 0.05;
  private static final double SEARCH_DELAY = 0.25;

  /** What the stats were last calculated from. */
  private static final class LastInputs {
    int inventory = -1;
    int sheet;
    int level;
    boolean searching;
    Gear gear;

    LastInputs(Gear gear) {
      this.gear = gear;
    }
  }

  private final StatBonuses bonuses;
  private final int maxLevel;

  public PlayerStats(Config config) {
    bonuses = config.bonuses();
    maxLevel = config.experience().maxLevel();
  }

  /** The most a player can carry, own body included, in grams. */
  public int weightLimit(GameObject body) {
    return bonuses.whole(StatBonuses.Table.STR_WEIGHT_LIMIT, body.get(IntField.STR));
  }

  /**
   * Derives the figures again if anything they depend on has changed, and returns the gear they
   * came from. The game calls it after every action and tick, so a rule needs it only to read a
   * figure it has just affected.
   */
  public Gear refresh(Player player) {
    GameObject body = player.body();
    LastInputs inputs = inputsOf(body);
    if (inputs.inventory != body.inventory().revision()
        || inputs.sheet != player.sheet().revision()
        || inputs.level != body.get(IntField.LEVEL)) {
      inputs.inventory = body.inventory().revision();
      inputs.sheet = player.sheet().revision();
      inputs.level = body.get(IntField.LEVEL);
      inputs.gear = new Gear(body);
      derive(player, inputs.gear);
    }
    return inputs.gear;
  }

  /** The same even if nothing has changed, which undoes any figure that was set directly. */
  public void rederive(Player player) {
    derive(player, refresh(player));
  }

  /** A player who has search-items on is slower. */
  public void setSearching(Player player, boolean searching) {
    inputsOf(player.body()).searching = searching;
    rederive(player);
  }

  private static LastInputs inputsOf(GameObject body) {
    LastInputs inputs = body.role(LastInputs.class);
    return inputs != null
        ? inputs
        : body.role(LastInputs.class, () -> new LastInputs(new Gear(body)));
  }

  private void derive(Player player, Gear gear) {
    GameObject body = player.body();
    Archetype race = body.archetype();
    var endowment = new Endowment(player);
    for (IntField stat : IntField.STATS) {
      body.set(
          stat,
          Ints.constrainToRange(endowment.stat(stat) + gear.total(stat), 1, bonuses.maxStat()));
    }
    // Those who can wear no armour grow a thicker skin with each level.
    int level = Math.max(1, body.get(IntField.LEVEL));
    boolean wearsNoArmour = !body.is(Flag.CAN_USE_ARMOUR);
    int skin = race.get(IntField.RESIST_PHYSICAL);
    gear.confer(
        race,
        skin
            + (wearsNoArmour
                ? (100 - Math.max(0, race.get(IntField.RESIST_MAGIC)))
                    * (80 * level / maxLevel)
                    / 100
                : 0));
    followUndeath(body);
    int naturalClass =
        wearsNoArmour ? Math.max(-10, race.get(IntField.AC) - level / 3) : race.get(IntField.AC);
    derivePools(body, endowment, level);
    deriveCombatAndSpeed(player, gear, level, naturalClass);
  }

  /** One whom a god or an item makes undead is of the race undead for as long. */
  private static void followUndeath(GameObject body) {
    if (body.archetype().is(Flag.UNDEAD)) {
      return;
    }
    if (body.is(Flag.UNDEAD)) {
      body.set(TextField.RACE, RaceLists.UNDEAD);
    } else if (RaceLists.UNDEAD.equals(body.get(TextField.RACE))) {
      body.set(TextField.RACE, body.archetype().get(TextField.RACE));
    }
  }

  private double bonus(StatBonuses.Table table, GameObject body, IntField stat) {
    return bonuses.get(table, body.get(stat));
  }

  private void derivePools(GameObject body, Endowment endowment, int level) {
    Archetype race = body.archetype();
    double conBonus = bonus(StatBonuses.Table.CON_HP_BONUS, body, IntField.CON);
    body.set(
        IntField.MAXHP,
        race.get(IntField.MAXHP)
            + Math.round(pool(endowment, Endowment.Pool.HP, level, conBonus, conBonus)));
    body.set(IntField.HP, Math.min(body.get(IntField.HP), body.get(IntField.MAXHP)));

    double mana =
        (2 * bonus(StatBonuses.Table.POW_INT_SP_BONUS, body, IntField.POW)
                + bonus(StatBonuses.Table.POW_INT_SP_BONUS, body, IntField.INT))
            / 3;
    int manaLevel = bestLevel(body, SkillKind::usesMana);
    body.set(
        IntField.MAXSP,
        manaLevel == 0
            ? 1
            : race.get(IntField.MAXSP)
                + (long) pool(endowment, Endowment.Pool.SP, manaLevel, 2 * mana, mana));
    body.set(IntField.SP, Math.min(body.get(IntField.SP), 2L * body.get(IntField.MAXSP)));

    double grace =
        (2 * bonus(StatBonuses.Table.WIS_POW_GRACE_BONUS, body, IntField.WIS)
                + bonus(StatBonuses.Table.WIS_POW_GRACE_BONUS, body, IntField.POW))
            / 3;
    int graceLevel = bestLevel(body, kind -> kind == SkillKind.PRAYING);
    body.set(
        IntField.MAXGRACE,
        graceLevel == 0
            ? 1
            : race.get(IntField.MAXGRACE)
                + (long) pool(endowment, Endowment.Pool.GRACE, graceLevel, 2 * grace, grace));
  }

  /**
   * Each of the first ten levels gives its roll and a bonus, and at least one; each later level
   * gives two.
   */
  private static float pool(
      Endowment endowment, Endowment.Pool pool, int level, double firstBonus, double laterBonus) {
    double total = 2.0 * Math.max(0, level - Endowment.ROLLED_LEVELS);
    for (int each = 1; each <= Math.min(level, Endowment.ROLLED_LEVELS); each++) {
      total += Math.max(1, endowment.rolled(pool, each) + (each == 1 ? firstBonus : laterBonus));
    }
    return (float) total; // so that thirds add up to a whole
  }

  private static int bestLevel(GameObject body, Predicate<SkillKind> wanted) {
    return body.contents().stream()
        .filter(item -> wanted.test(SkillKind.of(item)))
        .mapToInt(item -> item.get(IntField.LEVEL))
        .max()
        .orElse(0);
  }

  private void deriveCombatAndSpeed(Player player, Gear gear, int level, int naturalClass) {
    GameObject body = player.body();
    Archetype race = body.archetype();
    GameObject inUse = gear.applied(ObjectType.SKILL);
    GameObject skill =
        inUse != null && SkillKind.of(inUse).isCombat() && inUse.get(IntField.LEVEL) >= 1
            ? inUse
            : null;
    int skillLevel = skill == null ? level : skill.get(IntField.LEVEL);
    Integer rate = skill == null ? null : skill.extraInt("wc_increase_rate");
    boolean braced = player.sheet().get(SheetKeys.BRACED);

    int armourClass =
        naturalClass
            - gear.armourClass()
            + (braced ? 2 : -(int) bonus(StatBonuses.Table.DEX_BONUS, body, IntField.DEX));
    int weaponClass =
        race.get(IntField.WC)
            - gear.weaponClass()
            + (braced ? 4 : 0)
            - (int) bonus(StatBonuses.Table.STR_HIT_BONUS, body, IntField.STR)
            - (skillLevel - 1) / (rate == null || rate < 1 ? 5 : rate);
    int damage =
        race.get(IntField.DAM)
            + gear.damage()
            + (int) bonus(StatBonuses.Table.STR_DAMAGE_BONUS, body, IntField.STR)
            + (skill == null ? 0 : (skillLevel - 1) / 4);
    body.set(IntField.AC, Figures.limitClass(armourClass));
    body.set(IntField.WC, Figures.limitClass(weaponClass));
    body.set(IntField.DAM, Math.max(1, damage));

    // The first half of the weight limit is carried for free.
    double burden =
        Doubles.constrainToRange(2.0 * body.carrying() / Math.max(1, weightLimit(body)) - 1, 0, 1);
    double dexSpeedBonus = bonus(StatBonuses.Table.DEX_SPEED_BONUS, body, IntField.DEX);
    double unladenSpeed = TOP_SPEED + dexSpeedBonus - (inputsOf(body).searching ? SEARCH_DELAY : 0);
    body.set(
        RealField.SPEED,
        Math.max(
            LEAST_SPEED,
            gear.speed(unladenSpeed - burden * (Math.max(unladenSpeed, TOP_SPEED) - LADEN_SPEED))));
    body.set(
        RealField.WEAPON_SPEED,
        Math.max(
            LEAST_SPEED,
            1
                + dexSpeedBonus
                - gear.swingDelay() / 20.0
                + gear.haste()
                + 0.005 * skillLevel
                - 0.2 * burden));
  }
}
