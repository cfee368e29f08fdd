package org.crosswind.game.gods;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.stats.Gear;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * A god's enchantment of its follower's weapon, a step at a time: its slaying, its attack types,
 * and then its magic bonus.
 */
public final class WeaponBlessing {
  private static final int MOST_POWER = 100;
  private static final String GOD_KEY = "divine_blessing_name";
  private static final String OWNER_KEY = "item_owner";

  private final boolean personal;

  public WeaponBlessing(Settings settings) {
    personal = settings.isOn(Setting.PERSONALIZED_BLESSINGS);
  }

  /** Levels count in full to 20, by half to 40, and by a quarter from there. */
  static int mostPlusses(int level, int levelsEach) {
    int counted = level <= 20 ? level : level <= 40 ? 10 + level / 2 : 20 + level / 4;
    return levelsEach < 1 ? 0 : counted / levelsEach;
  }

  /** Tells whether the weapon, or else the bow, became stronger. */
  boolean bless(Devotee devotee, int levelsEach) {
    var gear = new Gear(devotee.body());
    GameObject held = gear.applied(ObjectType.WEAPON);
    GameObject weapon = held != null ? held : gear.applied(ObjectType.BOW);
    if (weapon == null || Wrath.attitudeTo(devotee.god(), weapon) <= 0) {
      return false;
    }
    String reason = reasonToRefuse(devotee, weapon);
    if (reason != null) {
      devotee.player().tell(MessageType.ITEM_INFO.plain(), "Your " + weapon.name() + " " + reason);
      return false;
    }
    dedicate(devotee, weapon);
    String change = improve(devotee, weapon, levelsEach);
    if (change != null) {
      weapon.add(IntField.ITEM_POWER, 1);
      devotee
          .player()
          .tell(MessageType.ITEM_CHANGE.plain(), "Your " + weapon.name() + " " + change);
    }
    return change != null;
  }

  private @Nullable String reasonToRefuse(Devotee devotee, GameObject weapon) {
    if (weapon.get(IntField.ITEM_POWER) >= MOST_POWER) {
      return "can hold no more power.";
    }
    if (personal && isAnothers(weapon, GOD_KEY, devotee.god().name())) {
      return "is sworn to " + weapon.extra(GOD_KEY) + ".";
    }
    return personal && isAnothers(weapon, OWNER_KEY, devotee.player().name())
        ? "was blessed for another hand."
        : null;
  }

  private static boolean isAnothers(GameObject weapon, String key, String name) {
    return !requireNonNullElse(weapon.extra(key), name).equals(name);
  }

  private void dedicate(Devotee devotee, GameObject weapon) {
    String god = devotee.god().name();
    if (personal) {
      weapon.setExtra(GOD_KEY, god);
      weapon.setExtra(OWNER_KEY, devotee.player().name());
      weapon.setExtra("item_willpower", Long.toString(devotee.skill().get(LongField.EXP)));
    }
    if (weapon.get(TextField.TITLE) == null) {
      weapon.set(TextField.TITLE, "of " + god);
      devotee
          .player()
          .tell(
              MessageType.ITEM_CHANGE.plain(),
              "The name of " + god + " burns itself into your " + weapon.name() + ".");
    }
  }

  private static @Nullable String improve(Devotee devotee, GameObject weapon, int levelsEach) {
    Archetype god = devotee.god();
    if (WeaponFields.slays(weapon) == null && GodFields.enemyRaces(god) != null) {
      WeaponFields.setSlays(weapon, GodFields.enemyRaces(god));
      return "has learnt whom " + god.name() + " hates.";
    }
    int attacks =
        weapon.get(IntField.ATTACKTYPE) == 0
            ? AttackType.PHYSICAL.bit()
            : weapon.get(IntField.ATTACKTYPE);
    if ((god.get(IntField.ATTACKTYPE) & ~attacks) != 0) {
      weapon.set(IntField.ATTACKTYPE, attacks | god.get(IntField.ATTACKTYPE));
      return "now strikes as " + god.name() + " does.";
    }
    if (weapon.get(IntField.MAGIC) < mostPlusses(devotee.level(), levelsEach)) {
      weapon.add(IntField.MAGIC, 1);
      return "shines brighter than before.";
    }
    return null;
  }
}
