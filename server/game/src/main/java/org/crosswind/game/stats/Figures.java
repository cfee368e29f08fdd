package org.crosswind.game.stats;

import com.google.common.primitives.Ints;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * Recalculates a player's or monster's ac, wc, damage, speed and resistances from what it has
 * applied.
 */
public final class Figures {
  private static final int CLASS_LIMIT = 120;
  private static final double MIN_SPEED = 0.005;

  private final PlayerStats players;

  public Figures(PlayerStats players) {
    this.players = players;
  }

  /**
   * Recalculates the creature's stats. A monster's follow its equipment only when this is called.
   */
  public void refresh(GameObject creature) {
    Player player = Player.of(creature);
    if (player != null) {
      players.refresh(player);
    } else if (creature.is(Flag.MONSTER) || creature.type() == ObjectType.GOLEM) {
      Baseline.change(creature, natural -> derive(creature, natural));
    }
  }

  /** Holds an armour class or a weapon class within its range. */
  @Internal
  public static int limitClass(int value) {
    return Ints.constrainToRange(value, -CLASS_LIMIT, CLASS_LIMIT);
  }

  private static void derive(GameObject monster, Attributes natural) {
    var gear = new Gear(monster);
    gear.confer(natural, natural.get(IntField.RESIST_PHYSICAL));
    monster.set(IntField.AC, limitClass(natural.get(IntField.AC) - gear.armourClass()));
    monster.set(IntField.WC, limitClass(natural.get(IntField.WC) - gear.weaponClass()));
    // No weapon more than triples a monster's damage.
    long damage = natural.get(IntField.DAM);
    monster.set(IntField.DAM, Math.min(3 * damage, damage + gear.damage()));
    double baseSpeed = monster.speed();
    if (baseSpeed > 0) {
      monster.set(
          RealField.SPEED,
          Math.copySign(
              Math.max(Math.min(baseSpeed, MIN_SPEED), gear.speed(baseSpeed)),
              natural.get(RealField.SPEED)));
    }
  }
}
