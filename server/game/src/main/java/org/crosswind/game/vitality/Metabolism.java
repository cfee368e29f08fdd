package org.crosswind.game.vitality;

import com.google.common.primitives.Ints;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Ailment;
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

  /** Resting speeds regeneration and slows digestion by so many ticks in each. */
  private static final int REST = 2;

  private static final int DIGESTION_TICKS = 25;

  private static final int LONGEST_RESPITE = Short.MAX_VALUE;

  /** Ticks until the next point of each, and what the gear adds to each. */
  private static final class Pulse {
    int health;
    int mana;
    int grace;
    int hunger;
    @Nullable Gear gear;
    int healing;
    int focus;
    int piety;
    int digestion;
    int encumbrance;
    boolean wraith;
  }

  private final PlayerStats stats;
  private final PlayerDeath death;
  private final Fortune fortune;
  private final Events events;

  public Metabolism(PlayerStats stats, PlayerDeath death, Dice dice, Events events) {
    this.stats = stats;
    this.death = death;
    this.fortune = new Fortune(dice);
    this.events = events;
  }

  public void tick(Player player) {
    GameObject body = player.body();
    Pulse pulse = pulse(player);
    int rest = body.speedLeft() > 0 ? REST : 0;
    if ((pulse.mana -= 1 + rest) < 0) {
      regain(player, pulse, IntField.SP, body.get(IntField.MAXSP));
      pulse.mana = interval(2500, pulse.focus, body.get(IntField.MAXSP), pulse.encumbrance);
    }
    if ((pulse.grace -= 1 + rest) < 0) {
      // Grace comes back by itself only to half, and needs no food.
      body.add(IntField.GRACE, body.get(IntField.GRACE) < body.get(IntField.MAXGRACE) / 2 ? 1 : 0);
      pulse.grace = interval(2000, pulse.piety, body.get(IntField.MAXGRACE), 0);
    }
    if (!pulse.wraith && (pulse.health -= 1 + rest) < 0) {
      regain(player, pulse, IntField.HP, body.get(IntField.MAXHP));
      pulse.health = interval(1200, pulse.healing, body.get(IntField.MAXHP), 0);
    }
    if ((pulse.hunger = Math.min(LONGEST_RESPITE, pulse.hunger + rest - 1)) < 0) {
      pulse.hunger =
          DIGESTION_TICKS
              * (1 + Math.max(0, pulse.digestion))
              / (1 + Math.max(0, pulse.healing) + Math.max(0, -pulse.digestion));
      body.add(IntField.FOOD, player.isDungeonMaster() ? 0 : -1);
    }
    if (!player.isDungeonMaster() && (body.get(IntField.FOOD) < 0 || body.get(IntField.HP) < 0)) {
      starve(player);
    }
  }

  private Pulse pulse(Player player) {
    Pulse pulse = player.body().role(Pulse.class, Pulse::new);
    Gear gear = stats.refresh(player);
    if (gear != pulse.gear) {
      pulse.gear = gear;
      pulse.healing = gear.sustaining(IntField.HP);
      pulse.focus = gear.sustaining(IntField.SP);
      pulse.piety = gear.sustaining(IntField.GRACE);
      pulse.digestion = gear.sustaining(IntField.FOOD);
      pulse.encumbrance = gear.sustaining(IntField.GEN_SP_ARMOUR);
      pulse.wraith = Skills.feedsOnLife(player.body());
    }
    return pulse;
  }

  /** A larger pool and a bonus both refill it faster. Each point of penalty adds half the time. */
  private static int interval(int base, int bonus, int pool, int encumbrance) {
    long flow = (long) pool * (1 + Math.max(0, bonus)) * 10 / (10 + Math.max(0, encumbrance));
    return Ints.saturatedCast(
        (base + (long) base / 2 * Math.max(0, -bonus)) / (Math.max(20, flow) + 10));
  }

  /** Each point regained costs food: more with poor digestion, and perhaps none with good. */
  private void regain(Player player, Pulse pulse, IntField pool, int most) {
    GameObject body = player.body();
    if (body.get(pool) < most) {
      body.add(pool, 1);
      if (!player.isDungeonMaster() && fortune.high(body, 0, pulse.digestion) == 0) {
        body.add(IntField.FOOD, -1L + Math.min(0, pulse.digestion));
      }
    }
  }

  private void starve(Player player) {
    GameObject body = player.body();
    if (body.get(IntField.HP) >= 0 && Skills.feedsOnLife(body)) {
      player.tell(Ailment.ONSET, "You crave the warmth of the living.");
    } else if (body.get(IntField.HP) >= 0 && !body.is(Flag.PARALYZED)) {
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
