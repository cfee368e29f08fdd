package org.crosswind.game.naming;

import java.math.BigDecimal;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.world.GameObject;

/** Describes an item's effects for examining it, as a run of notes. */
public final class Qualities {
  private Qualities() {}

  /**
   * @param dragon whether the viewer can tell what flesh would do for a dragon's skin
   */
  public static String of(GameObject item, boolean dragon) {
    ObjectType type = item.type();
    if (item.is(Flag.MONSTER) || type == ObjectType.PLAYER) {
      return CreatureTraits.of(item);
    }
    var notes = new BracketedNotes();
    if (type == ObjectType.FOOD || type == ObjectType.DRINK || type == ObjectType.FLESH) {
      return item.isIdentified() ? meal(item, dragon) : "";
    }
    if (type == ObjectType.RING || type == ObjectType.AMULET) {
      // Without a title, the name lists the powers already.
      return item.isIdentified()
          ? (item.get(TextField.TITLE) == null ? "" : Powers.of(item))
              + notes.figure("item_power ", item.get(IntField.ITEM_POWER))
          : "";
    }
    if (!type.isWorn() && !type.isWeapon() && type != ObjectType.SKILL_TOOL) {
      return "";
    }
    if (!item.isIdentified() && !item.is(Flag.BEEN_APPLIED)) {
      return "";
    }
    notes.figure("item_power ", item.get(IntField.ITEM_POWER));
    notes.when(
        (type == ObjectType.WEAPON || type == ObjectType.BOW)
            && WeaponFields.maxImprovements(item) > 0,
        "improved " + WeaponFields.improvements(item) + "/" + WeaponFields.maxImprovements(item));
    if (!item.isIdentified()) {
      return Powers.shownByUse(item).toString() + notes;
    }
    int hindrance = item.get(IntField.LAST_SP);
    notes.when(
        type == ObjectType.WEAPON,
        "weapon speed " + Math.max(0, (2 * hindrance - item.get(IntField.MAGIC)) / 2));
    notes.when(type.isWorn() && hindrance != 0, "max speed " + BigDecimal.valueOf(hindrance, 1));
    notes.when(
        type.isWorn() && item.get(IntField.GEN_SP_ARMOUR) != 0,
        "mana hindrance " + item.get(IntField.GEN_SP_ARMOUR));
    notes.when(WeaponFields.slays(item) != null, "slays " + WeaponFields.slays(item));
    return Powers.of(item) + notes;
  }

  private static String meal(GameObject food, boolean dragon) {
    boolean cursed = food.is(Flag.CURSED);
    boolean flesh = food.type() == ObjectType.FLESH;
    int focus = food.get(IntField.LAST_EAT);
    var notes = new BracketedNotes().figure("food", food.get(IntField.FOOD));
    if (flesh && focus > 0 && focus < AttackType.ALL.size()) {
      notes.when(true, AttackType.ALL.get(focus).title() + " metabolism");
    }
    boolean potent = cursed || food.get(TextField.TITLE) != null;
    notes.when(
        potent && food.get(IntField.HP) != 0,
        cursed || food.get(IntField.HP) < 0 ? "harmful" : "healing");
    notes.when(potent && food.get(IntField.SP) != 0, cursed ? "drains mana" : "restores mana");
    IntField.STATS.forEach(stat -> notes.figure(stat.key(), food.get(stat)));
    return (flesh && !dragon ? notes : notes.resistances(food)).toString();
  }
}
