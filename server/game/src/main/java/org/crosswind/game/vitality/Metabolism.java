package org.crosswind.game.vitality;

import com.google.common.primitives.Ints;
import java.util.function.Predicate;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.CombatTones;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A player's hunger and regeneration, tick by tick. */
public final class Metabolism {
  /**
   * The player's stomach is empty. A listener may have the player eat something, before hunger
   * costs hit points.
   */
  public record Starving(Player player) {}

  /**
   * For a player who is idle, each tick counts so many more towards regeneration and so many fewer
   * towards hunger.
   */
  private static final int REST_BONUS = 2;

  private static final int DIGESTION_TICKS = 25;

  private static final int MAX_HUNGER_TICKS = Short.MAX_VALUE;

  /**
   * The ticks until the next point of hp, mana, grace and hunger, and the bonuses that equipment
   * gives.
   */
  private static final class Timers {
    int health;
    int mana;
    int grace;
    int hunger;
    @Nullable Gear gear;
    int hpRegen;
    int manaRegen;
    int graceRegen;
    int digestion;
    int encumbrance;
    boolean wraith;
  }

  private final PlayerStats stats;
  private final PlayerDeath death;
  private final Fortune fortune;
  private final Events events;

  private final Predicate<Player> hasGolem;

  public Metabolism(PlayerStats stats, PlayerDeath death, Dice dice, Events events) {
    this(stats, death, dice, events, player -> false);
  }

  /**
   * @param hasGolem whether a player is steering a golem, and so regains no mana
   */
  Metabolism(
      PlayerStats stats, PlayerDeath death, Dice dice, Events events, Predicate<Player> hasGolem) {
    this.hasGolem = hasGolem;
    this.stats = stats;
    this.death = death;
    this.fortune = new Fortune(dice);
    this.events = events;
  }

  public void tick(Player player) {
    GameObject body = player.body();
    Timers timers = timers(player);
    int rest = body.speedLeft() > 0 ? REST_BONUS : 0;
    timers.mana = Math.max(-1, timers.mana - 1 - rest);
    if (timers.mana < 0 && !hasGolem.test(player)) {
      regain(player, timers, IntField.SP, body.get(IntField.MAXSP));
      timers.mana = interval(2500, timers.manaRegen, body.get(IntField.MAXSP), timers.encumbrance);
    }
    if ((timers.grace -= 1 + rest) < 0) {
      // Grace comes back by itself only to half, and needs no food.
      body.add(IntField.GRACE, body.get(IntField.GRACE) < body.get(IntField.MAXGRACE) / 2 ? 1 : 0);
      timers.grace = interval(2000, timers.graceRegen, body.get(IntField.MAXGRACE), 0);
    }
    if (!timers.wraith && (timers.health -= 1 + rest) < 0) {
      regain(player, timers, IntField.HP, body.get(IntField.MAXHP));
      timers.health = interval(1200, timers.hpRegen, body.get(IntField.MAXHP), 0);
    }
    if ((timers.hunger = Math.min(MAX_HUNGER_TICKS, timers.hunger + rest - 1)) < 0) {
      timers.hunger =
          DIGESTION_TICKS
              * (1 + Math.max(0, timers.digestion))
              / (1 + Math.max(0, timers.hpRegen) + Math.max(0, -timers.digestion));
      body.add(IntField.FOOD, player.isDungeonMaster() ? 0 : -1);
    }
    if (!player.isDungeonMaster() && (body.get(IntField.FOOD) < 0 || body.get(IntField.HP) < 0)) {
      starve(player);
    }
  }

  /** Has the next point of grace come in the next tick, as it does after a prayer. */
  @Internal
  public static void hastenGrace(Player player) {
    player.body().role(Timers.class, Timers::new).grace = -1;
  }

  private Timers timers(Player player) {
    Timers timers = player.body().role(Timers.class, Timers::new);
    Gear gear = stats.refresh(player);
    if (gear != timers.gear) {
      timers.gear = gear;
      timers.hpRegen = gear.sustaining(IntField.HP);
      timers.manaRegen = gear.sustaining(IntField.SP);
      timers.graceRegen = gear.sustaining(IntField.GRACE);
      timers.digestion = gear.sustaining(IntField.FOOD);
      timers.encumbrance = gear.sustaining(IntField.GEN_SP_ARMOUR);
      timers.wraith = Skills.feedsOnLife(player.body());
    }
    return timers;
  }

  /** A larger pool and a bonus both refill it faster. Each point of penalty adds half the time. */
  private static int interval(int base, int bonus, int pool, int encumbrance) {
    long flow = (long) pool * (1 + Math.max(0, bonus)) * 10 / (10 + Math.max(0, encumbrance));
    return Ints.saturatedCast(
        (base + (long) base / 2 * Math.max(0, -bonus)) / (Math.max(20, flow) + 10));
  }

  /** Each point regained costs food: more with poor digestion, and perhaps none with good. */
  private void regain(Player player, Timers timers, IntField pool, int most) {
    GameObject body = player.body();
    if (body.get(pool) < most) {
      body.add(pool, 1);
      if (!player.isDungeonMaster() && fortune.high(body, 0, timers.digestion) == 0) {
        body.add(IntField.FOOD, -1L + Math.min(0, timers.digestion));
      }
    }
  }

  private void starve(Player player) {
    GameObject body = player.body();
    if (body.get(IntField.HP) >= 0 && Skills.feedsOnLife(body)) {
      player.tell(CombatTones.ITEM_LOST, "You crave the warmth of the living.");
    } else if (body.get(IntField.HP) >= 0 && body.is(Flag.PARALYZED)) {
      player.tell(CombatTones.ITEM_LOST, "You are starving, and cannot lift a hand to eat.");
    } else if (body.get(IntField.HP) >= 0) {

      events.fire(new Starving(player));
    }
    int wasted = Math.max(0, Math.min(-body.get(IntField.FOOD), body.get(IntField.HP)));
    body.add(IntField.FOOD, wasted);
    body.add(IntField.HP, -wasted);
    if (body.get(IntField.FOOD) < 0 || body.get(IntField.HP) < 0) {
      death.kill(player, body.get(IntField.FOOD) < 0 ? "starvation" : "wounds");
    }
  }
}
