package org.crosswind.game.monsters;

import com.google.common.collect.Lists;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.BodySlots;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;

/** Has a monster equip the best of what it carries, and apply the items that it is set to use. */
public final class Kit {
  private final Equipment equipment;
  private final Applying applying;
  private final Figures figures;

  public Kit(Equipment equipment, Applying applying, Figures figures) {
    this.equipment = equipment;
    this.applying = applying;
    this.figures = figures;
  }

  /**
   * Goes through the monster's whole inventory, newest first. Each piece of gear takes the place of
   * what is in its way, so of a shield and a two-handed weapon the older one stays. A monster does
   * this on its first turn unless it has been done.
   */
  public void outfit(GameObject monster) {
    MonsterState.of(monster).outfitted = true;
    for (GameObject item : Lists.reverse(monster.contents())) {
      if (item.holder() == monster) {
        useIfWanted(monster, item);
      }
    }
    if (monster.firstItem() != null
        && monster
                .inventory()
                .find(item -> item.is(Flag.APPLIED) || item.get(IntField.GLOW_RADIUS) > 0)
            != null) {
      figures.refresh(monster);
    }
  }

  void consider(GameObject monster, GameObject item) {
    if (useIfWanted(monster, item) || item.get(IntField.GLOW_RADIUS) > 0) {
      figures.refresh(monster);
    }
  }

  /** Applies an object as a player would, and ignores a refusal. */
  void apply(GameObject monster, GameObject object) {
    unlessRefused(() -> applying.tryApply(monster, object));
  }

  /** Tells whether the item was put on. */
  private boolean useIfWanted(GameObject monster, GameObject item) {
    ObjectType type = item.type();
    if ((type == ObjectType.TREASURE && WillApply.OPENS_CHESTS.isOf(monster))
        || (type == ObjectType.FOOD && WillApply.EATS.isOf(monster))) {
      apply(monster, item);
      return false;
    }
    boolean wanted =
        type == ObjectType.RING
            || ((type == ObjectType.WEAPON || type == ObjectType.SHIELD || type.isArmour())
                && isImprovement(monster, item));
    return wanted
        && !item.is(Flag.APPLIED)
        && !Equipment.isForbidden(monster, item)
        && BodySlots.suit(monster, item)
        && unlessRefused(() -> putOn(monster, item));
  }

  /** A curse does not keep a monster from changing gear, and its weapon's skill adds nothing. */
  private void putOn(GameObject monster, GameObject item) {
    GameObject skill = Skills.inUse(monster);
    GameObject used = Inventories.applied(monster, item.type());
    if (used != null && used.isCursedOrDamned() && item.type() != ObjectType.RING) {
      equipment.release(monster, used);
    }
    try {
      equipment.putOn(monster, item);
    } finally {
      Skills.ready(monster, skill);
    }
  }

  private static boolean unlessRefused(Runnable action) {
    try {
      action.run();
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private static boolean isImprovement(GameObject monster, GameObject item) {
    GameObject used = Inventories.applied(monster, item.type());
    if (used == null) {
      return true;
    }
    long gain = 3L * item.get(IntField.MAGIC) - 3L * used.get(IntField.MAGIC);
    if (item.type() == ObjectType.WEAPON) {
      gain += (long) item.get(IntField.DAM) - used.get(IntField.DAM);
      for (IntField stat : IntField.STATS) {
        gain += 2L * item.get(stat) - 2L * used.get(stat);
      }
    } else {
      gain += (long) item.get(IntField.AC) - used.get(IntField.AC);
      for (IntField resistance : IntField.RESISTANCES) {
        gain +=
            resistance == IntField.RESIST_PHYSICAL
                ? item.get(resistance) / 5 - used.get(resistance) / 5
                : Integer.compare(item.get(resistance), used.get(resistance));
      }
    }
    return gain > 0;
  }
}
