package org.crosswind.game.naming;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;

/**
 * Describes the bonuses of a piece of equipment, as a run of notes such as "(Str+1)(resist fire
 * +30)".
 */
public final class Powers {
  private static final ImmutableList<IntField> COMBAT =
      ImmutableList.of(IntField.WC, IntField.DAM, IntField.AC);
  static final ImmutableMap<IntField, String> REGENERATION =
      ImmutableMap.of(
          IntField.FOOD,
          "sustenance",
          IntField.GRACE,
          "grace",
          IntField.SP,
          "magic",
          IntField.HP,
          "regeneration");
  private static final ImmutableMap<Flag, String> SENSES =
      ImmutableMap.of(Flag.XRAYS, "xray-vision", Flag.CAN_SEE_IN_DARK, "infravision");
  private static final ImmutableMap<Flag, String> PROTECTIONS =
      ImmutableMap.of(
          Flag.LIFESAVE,
          "lifesaving",
          Flag.REFLECT_SPELL,
          "reflect spells",
          Flag.REFLECT_MISSILE,
          "reflect missiles",
          Flag.STEALTH,
          "stealth");
  private static final ImmutableMap<Integer, String> MOVES =
      ImmutableMap.of(Moves.FLY_LOW, "levitate", Moves.FLY_HIGH, "fly", Moves.SWIM, "swim");

  private Powers() {}

  public static String of(Attributes item) {
    BracketedNotes notes = shownByUse(item);
    // Bows and arrows keep other things in these fields.
    if (item.type() != ObjectType.BOW && item.type() != ObjectType.ARROW) {
      REGENERATION.forEach((field, label) -> notes.figure(label, item.get(field)));
    }
    return notes
        .figure("luck", item.get(IntField.LUCK))
        .resistances(item)
        .flags(item, PROTECTIONS)
        .paths(item)
        .attacks(item)
        .toString();
  }

  /** The powers of a ring or an amulet, in the order in which its name lists them. */
  static String ofJewellery(Attributes item) {
    BracketedNotes notes = figures(item).resistances(item);
    REGENERATION.forEach((field, label) -> notes.figure(label, item.get(field)));
    return notes
        .figure("luck", item.get(IntField.LUCK))
        .flags(item, PROTECTIONS)
        .when(item.get(IntField.GLOW_RADIUS) > 0, "glowing")
        .paths(item)
        .toString();
  }

  /** The powers that show just by using the item. */
  static BracketedNotes shownByUse(Attributes item) {
    BracketedNotes notes = figures(item);
    MOVES.forEach((move, label) -> notes.when((item.get(IntField.MOVE_TYPE) & move) != 0, label));
    return notes.flags(item, SENSES).when(item.get(IntField.GLOW_RADIUS) > 0, "glowing");
  }

  private static BracketedNotes figures(Attributes item) {
    var notes = new BracketedNotes();
    IntField.STATS.forEach(stat -> notes.figure(stat.key(), item.get(stat)));
    notes.figure("speed ", item.get(LongField.EXP));
    COMBAT.forEach(field -> notes.figure(field.key(), item.get(field)));
    return notes;
  }

  /** The description with its resistances in the colours that clients show them in. */
  @Internal
  public static String withMarkup(String description) {
    return AttackNames.withMarkup(description);
  }

  /** Only the resistances. */
  public static String wards(Attributes thing) {
    return new BracketedNotes().resistances(thing).toString();
  }

  /** Only the spell paths. */
  public static String paths(Attributes thing) {
    return new BracketedNotes().paths(thing).toString();
  }

  public static String signed(long amount) {
    return (amount < 0 ? "" : "+") + amount;
  }
}
