package org.crosswind.game.naming;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.races.Dragon;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Describes an item's effects for examining it, as a run of notes. */
public final class Qualities {
  private static final ImmutableList<String> ORDINALS =
      ImmutableList.of(
          "first",
          "second",
          "third",
          "fourth",
          "fifth",
          "sixth",
          "seventh",
          "eighth",
          "ninth",
          "tenth",
          "eleventh",
          "twelfth",
          "thirteenth",
          "fourteenth",
          "fifteenth",
          "sixteenth",
          "seventeenth",
          "eighteenth",
          "nineteenth",
          "twentieth");

  private Qualities() {}

  /** The item's name, state and effects, with markup. */
  @Internal
  public static String withName(GameObject item, boolean dragon) {
    return Powers.withMarkup((ItemNames.withState(item) + " " + of(item, dragon)).strip());
  }

  /**
   * @param dragon whether the viewer can tell what flesh would do for a dragon's skin
   */
  public static String of(GameObject item, boolean dragon) {
    if (item.is(Flag.MONSTER) || item.type() == ObjectType.PLAYER) {
      return CreatureTraits.of(item);
    }
    boolean known = item.isIdentified();
    var notes = new BracketedNotes();
    return switch (item.type()) {
      case FOOD, DRINK, FLESH -> known ? meal(item, dragon) : "";
      case SPELLBOOK -> known ? spell(item.inventory().find(ObjectType.SPELL)) : "";
      case POWER_CRYSTAL -> notes.when(true, "capacity " + item.get(IntField.MAXSP)).toString();
      case LAMP -> notes.when(item.get(IntField.GLOW_RADIUS) > 0, "glowing").toString();
      // Without a title, the name lists the powers already.
      case RING, AMULET ->
          (known && item.get(TextField.TITLE) != null ? Powers.ofJewellery(item) : "")
              + notes.figure("item_power ", item.get(IntField.ITEM_POWER));
      default -> equipment(item);
    };
  }

  /** Such as "(a fourth level pyromancy)(paths: Fire)". */
  private static String spell(@Nullable GameObject spell) {
    var notes = new BracketedNotes();
    if (spell == null) {
      return notes.when(true, "blank").toString();
    }
    int level = spell.get(IntField.LEVEL);
    String school =
        spell.get(IntField.GRACE) != 0
            ? "prayer"
            : requireNonNullElse(spell.get(TextField.SKILL), "spell");
    String rank =
        level >= 1 && level <= ORDINALS.size()
            ? ORDINALS.get(level - 1) + " level"
            : "level " + level;
    return notes
        .when(true, (rank.startsWith("e") ? "an " : "a ") + rank + " " + school)
        .paths("paths", spell.get(IntField.PATH_ATTUNED))
        .toString();
  }

  private static String equipment(GameObject item) {
    ObjectType type = item.type();
    var notes = new BracketedNotes();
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
    if (flesh
        && focus > 0
        && focus < AttackType.ALL.size()
        && Dragon.ELEMENTS.contains(AttackType.ALL.get(focus))) {
      notes.when(true, AttackType.ALL.get(focus).title() + " metabolism");
    }
    notes.when(food.get(IntField.HP) != 0, cursed ? "damages" : "heals");
    notes.when(food.get(IntField.SP) != 0, cursed ? "spellpoint depletion" : "spellpoint regen");
    IntField.STATS.forEach(stat -> notes.figure(stat.key(), food.get(stat)));
    String slays = WeaponFields.slays(food);
    notes.when(slays != null && food.type() != ObjectType.FOOD, "slays " + slays);
    if (!flesh || dragon) {
      notes.resistances(food, flesh ? Dragon.ELEMENTS : AttackType.ALL);
    }
    return notes.attacks(food).toString();
  }
}
