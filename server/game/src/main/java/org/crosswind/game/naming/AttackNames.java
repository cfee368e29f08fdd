package org.crosswind.game.naming;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.fields.AttackType;

/** How descriptions name and colour attack types and the resistances to them. */
final class AttackNames {
  private static final ImmutableMap<AttackType, String> AS_ATTACK =
      ImmutableMap.of(
          AttackType.MAGIC, "magical",
          AttackType.DEPLETE, "depletion",
          AttackType.GODPOWER, "god power",
          AttackType.HOLYWORD, "holy power",
          AttackType.BLIND, "blinding");

  private static final ImmutableMap<AttackType, String> AS_RESISTED =
      ImmutableMap.of(
          AttackType.PARALYZE, "paralyzation",
          AttackType.DEPLETE, "depletion",
          AttackType.GODPOWER, "god power",
          AttackType.HOLYWORD, "holy word",
          AttackType.BLIND, "blindness",
          AttackType.DISEASE, "diseases");

  private static final Map<String, String> COLOURS =
      Map.of(
          resistance(AttackType.PHYSICAL), "#FF15CD",
          resistance(AttackType.MAGIC), "#930C76",
          resistance(AttackType.FIRE), "red",
          resistance(AttackType.ELECTRICITY), "blue",
          resistance(AttackType.COLD), "#2CFFFF",
          resistance(AttackType.POISON), "green");

  private static final Pattern RESISTANCE_NOTE =
      Pattern.compile("\\((armour|resist [a-z ]+) [+-](\\d+)\\)");

  private AttackNames() {}

  static String attack(AttackType type) {
    return AS_ATTACK.getOrDefault(type, type.title());
  }

  static String resistance(AttackType type) {
    return type == AttackType.PHYSICAL
        ? "armour"
        : "resist " + AS_RESISTED.getOrDefault(type, type.title());
  }

  /** Colours the resistances in a description, and underlines those of 100 and -100. */
  static String withMarkup(String description) {
    return RESISTANCE_NOTE
        .matcher(description)
        .replaceAll(note -> Matcher.quoteReplacement(markedUp(note)));
  }

  private static String markedUp(MatchResult note) {
    String text = note.group(2).equals("100") ? "[ul]" + note.group() + "[/ul]" : note.group();
    String colour = COLOURS.get(note.group(1));
    return colour == null ? text : "[color=" + colour + "]" + text + "[/color]";
  }
}
