package org.crosswind.game.skills;

import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.monsters.Senses;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.shops.UnpaidGoods;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.jspecify.annotations.Nullable;

/**
 * The stealing skill, which takes an unapplied item from a creature's inventory. One that notices
 * turns hostile, and is on its guard for good.
 */
public final class Stealing implements Technique {
  private static final int USUAL_MAX_STAT = 30;
  private static final Tone LOSS = MessageType.ITEM_REMOVE.plain();
  private static final Tone SUSPICION = MessageType.VICTIM_STEAL.plain();

  /** So many grams of each kind of gear in use take a point off the chance. */
  private static final Map<ObjectType, Integer> GRAMS_PER_PENALTY =
      Map.of(
          ObjectType.WEAPON,
          10_000,
          ObjectType.BOW,
          5000,
          ObjectType.ARMOUR,
          5000,
          ObjectType.SHIELD,
          2000,
          ObjectType.GLOVES,
          100);

  private final Hands hands;
  private final Fortune fortune;
  private final Settings settings;

  private final Senses senses;
  private final int maxStat;

  /** With the usual highest value of a stat. */
  public Stealing(Hands hands, Senses senses, Fortune fortune, Settings settings) {
    this(hands, senses, fortune, settings, USUAL_MAX_STAT);
  }

  Stealing(Hands hands, Senses senses, Fortune fortune, Settings settings, int maxStat) {
    this.maxStat = maxStat;
    this.hands = hands;
    this.senses = senses;
    this.fortune = fortune;
    this.settings = settings;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject thief = attempt.body();
    GameObject victim = attempt.ahead(Creatures::isPlayerOrMonster);
    if (victim == null
        || attempt.ahead(
                other ->
                    Moves.blocked(thief.get(IntField.MOVE_TYPE), other.get(IntField.MOVE_BLOCK)))
            != null) {
      throw new Refusal(Attempt.FAILURE, "There is nobody within reach to rob.");
    }
    Player other = Player.of(victim);
    boolean byPlayer = thief.type() == ObjectType.PLAYER;
    Refusal.unless(
        other == null
            || !(other.isDungeonMaster()
                || (byPlayer && settings.isOn(Setting.NO_PLAYER_STEALING))),
        Attempt.FAILURE,
        "You are not allowed to rob that player.");
    int arms = thief.get(IntField.BODY_ARM);
    Refusal.unless(
        !byPlayer
            || arms == 0
            || arms + inUse(thief).mapToInt(item -> item.get(IntField.BODY_ARM)).sum() > 0,
        Attempt.FAILURE,
        "You need a free hand to steal.");
    if (other == null && victim.is(Flag.NO_STEAL)) {
      if (senses.detects(victim, thief)) {
        attempt.fail("The " + victim.name() + " is watching your hands.");
        raiseAlarm(victim, thief);
        return 0;
      }
      // Each try makes a wary creature notice thieves from further away.
      victim.set(
          IntField.WIS,
          Math.min(maxStat, victim.get(IntField.WIS) + victim.get(IntField.INT) / 5 + 1));
    }
    boolean robbed = rob(thief, victim, attempt.level());
    return robbed && Owners.responsible(victim).type() != ObjectType.PLAYER
        ? attempt.worth(victim)
        : 0;
  }

  @Override
  public boolean isOpenToMonsters() {
    return true;
  }

  private boolean rob(GameObject thief, GameObject victim, int level) {
    int thiefValue = (thief.get(IntField.DEX) + thief.get(IntField.INT)) * 3 / 2 + 10 * level;
    int chance = chance(thief, victim, thiefValue - 3 * victim.get(IntField.LEVEL));
    for (GameObject item : Reach.inside(victim)) {
      int roll = fortune.lowAverage(thief, 1, 100);
      if (canBeStolen(item) && roll < chance) {
        boolean noticed =
            roll >= level
                || item.get(IntField.WEIGHT) > 250L * fortune.low(thief, 0, thiefValue - 1);
        boolean taken = take(thief, item);
        if (noticed) {
          notice(victim, thief, taken ? item : null);
        }
        return taken;
      }
    }
    Player.tell(
        thief,
        Attempt.FAILURE,
        "Your fingers find nothing on "
            + (victim.type() == ObjectType.PLAYER ? "" : "the ")
            + victim.name()
            + ".");
    return false;
  }

  private boolean take(GameObject thief, GameObject item) {
    Place pack = item.place();
    Player player = Player.of(thief);
    item.set(Flag.INV_LOCKED, false);
    if (player == null) {
      thief.inventory().add(item);
    } else {
      hands.take(player, item, 0);
    }
    return item.place() != pack;
  }

  private static boolean canBeStolen(GameObject item) {
    return Hands.isPortable(item)
        && item.type() != ObjectType.NONE
        && item.type() != ObjectType.SPELL
        && !UnpaidGoods.taints(item)
        && Stream.of(Flag.APPLIED, Flag.STARTEQUIP, Flag.NO_STEAL, Flag.WAS_WIZ)
            .noneMatch(item::is);
  }

  private static int chance(GameObject thief, GameObject victim, int base) {
    int wariness = victim.is(Flag.UNAGGRESSIVE) ? 1 : 2;
    int surprise = victim.is(Flag.SLEEP) ? 3 : thief.isInvisible() ? 2 : 1;
    return base / wariness * surprise
        - inUse(thief)
            .mapToInt(
                item ->
                    item.get(IntField.WEIGHT)
                        / GRAMS_PER_PENALTY.getOrDefault(item.type(), Integer.MAX_VALUE))
            .sum();
  }

  private static Stream<GameObject> inUse(GameObject creature) {
    return creature.contents().stream().filter(item -> item.is(Flag.APPLIED));
  }

  private void notice(GameObject victim, GameObject thief, @Nullable GameObject stolen) {
    if (Invisibility.isHiding(thief)) {
      Invisibility.reveal(thief);
    }
    if (victim.type() == ObjectType.PLAYER) {
      Player.tell(
          victim,
          LOSS,
          stolen != null && thief.get(IntField.INT) > fortune.low(victim, 0, 19)
              ? "Someone has taken your " + ItemNames.of(stolen) + "!"
              : "You feel a tug at your pack.");
      if (stolen == null) {
        Player.tell(
            victim,
            SUSPICION,
            (thief.isInvisible() ? "Someone unseen" : thief.name()) + " is after your things.");
      }
    } else {
      Player.tell(thief, Attempt.FAILURE, "The " + victim.name() + " catches you at it!");
      victim.set(Flag.NO_STEAL, true);
      raiseAlarm(victim, thief);
    }
  }

  private static void raiseAlarm(GameObject victim, GameObject thief) {
    Allegiance.provoke(victim, thief);
    Allegiance.callForHelp(victim);
  }
}
