package org.crosswind.game.naming;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;

/**
 * What a piece of equipment does for its user, as a run of notes such as "(Str+1)(resist fire
 * +30)".
 */
public final class Powers {
  private static final ImmutableMap<IntField, String> FIGURES =
      ImmutableMap.of(
          IntField.WC,
          "wc",
          IntField.DAM,
          "dam",
          IntField.AC,
          "ac",
          IntField.FOOD,
          "sustenance",
          IntField.GRACE,
          "grace",
          IntField.SP,
          "magic",
          IntField.HP,
          "regeneration",
          IntField.LUCK,
          "luck");
  private static final ImmutableMap<Flag, String> GIFTS =
      ImmutableMap.of(
          Flag.LIFESAVE,
          "lifesaving",
          Flag.REFLECT_SPELL,
          "reflect spells",
          Flag.REFLECT_MISSILE,
          "reflect missiles",
          Flag.STEALTH,
          "stealth",
          Flag.XRAYS,
          "x-ray vision",
          Flag.CAN_SEE_IN_DARK,
          "dark vision",
          Flag.MAKE_INVISIBLE,
          "invisibility",
          Flag.IS_BLIND,
          "blindness");
  private static final ImmutableMap<IntField, String> PATHS =
      ImmutableMap.of(
          IntField.PATH_ATTUNED,
          "Attuned",
          IntField.PATH_REPELLED,
          "Repelled",
          IntField.PATH_DENIED,
          "Denied");

  private Powers() {}

  public static String of(Attributes item) {
    var notes = new ArrayList<String>();
    IntField.STATS.forEach(stat -> note(notes, stat.key(), item.get(stat)));
    note(notes, "speed ", item.get(LongField.EXP));
    // A bow's sp is its rate of fire.
    FIGURES.forEach(
        (field, label) ->
            note(
                notes,
                label,
                item.type() == ObjectType.BOW && field == IntField.SP ? 0 : item.get(field)));
    for (AttackType attack : AttackType.ALL) {
      note(
          notes,
          attack == AttackType.PHYSICAL ? "armour " : "resist " + attack.title() + " ",
          item.get(attack.resistance()));
    }
    GIFTS.forEach((flag, label) -> notes.add(item.is(flag) ? label : ""));
    notes.add(item.get(IntField.GLOW_RADIUS) > 0 ? "glowing" : "");
    PATHS.forEach(
        (field, label) ->
            list(notes, label, SpellPath.in(item.get(field)).stream().map(SpellPath::title)));
    list(
        notes,
        "Attacks",
        AttackType.ALL.stream()
            .filter(attack -> attack.isIn(item.get(IntField.ATTACKTYPE)))
            .map(AttackType::title));
    return notes.stream()
        .filter(note -> !note.isEmpty())
        .map(note -> "(" + note + ")")
        .collect(joining());
  }

  private static void note(List<String> notes, String label, long amount) {
    notes.add(amount == 0 ? "" : label + signed(amount));
  }

  private static void list(List<String> notes, String label, Stream<String> items) {
    String joined = items.collect(joining(", "));
    notes.add(joined.isEmpty() ? "" : label + ": " + joined);
  }

  public static String signed(long amount) {
    return (amount < 0 ? "" : "+") + amount;
  }
}
