package org.crosswind.game.combat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;

/**
 * The attack messages, by kind of attack and damage. An attackmess file gives them as a line {@code
 * TYPE:n} and then, for each step, three lines {@code limit=text}.
 */
public final class Phrasebook {
  /** A kind of attack, with its TYPE number in the file and a verb for when no file has it. */
  enum Style {
    ARROW(0, "hit"),
    DRAIN(1, "sap"),
    ELECTRICITY(2, "shock"),
    COLD(3, "chill"),
    FIRE(4, "burn"),
    BASIC(5, "hit"),
    KARATE(6, "kick"),
    CLAW(7, "claw"),
    PUNCH(8, "pummel"),
    SLASH(9, "cut"),
    PIERCE(10, "skewer"),
    CLEAVE(11, "hew"),
    SLICE(12, "carve"),
    STAB(13, "stab"),
    WHIP(14, "flog"),
    CRUSH(15, "pound"),
    BLUDGEON(16, "club"),
    DOOR(17, "batter"),
    SUFFER(18, "sicken"),
    WRAITH_FEED(19, "drain");

    private static final ImmutableMap<Integer, Style> BY_NUMBER =
        Maps.uniqueIndex(EnumSet.allOf(Style.class), style -> style.number);

    private final int number;
    private final String verb;

    Style(int number, String verb) {
      this.number = number;
      this.verb = verb;
    }

    static Style ofWeaponType(int weaponType) {
      return switch (weaponType) {
        case 1 -> SLASH;
        case 2 -> PIERCE;
        case 3 -> CLEAVE;
        case 4 -> SLICE;
        case 5 -> STAB;
        case 6 -> WHIP;
        case 7 -> CRUSH;
        case 8 -> BLUDGEON;
        default -> BASIC;
      };
    }
  }

  /** "You {verb} orc{tail}.", or "Ada{theirs} you.", for damage below the limit. */
  record Phrase(int limit, String verb, String tail, String theirs) {}

  private static final Pattern HEADING =
      Pattern.compile("TYPE:\\s*(\\d{1,9})\\s*", Pattern.CASE_INSENSITIVE);
  private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9})\\s*=(.*)");
  private static final int MAX_STEPS = 100;

  private final Map<Style, List<Phrase>> phrases = new EnumMap<>(Style.class);

  /** A later file replaces the kinds that it has. */
  public Phrasebook(List<Path> files, Problems problems) {
    files.forEach(file -> read(TextFiles.lines(file, problems)));
  }

  private void read(Lines lines) {
    List<Phrase> steps = null;
    var parts = new ArrayList<String>();
    int number = 0;
    for (String raw = lines.raw(); raw != null; raw = lines.raw()) {
      var source = new Source(lines.start().file(), ++number);
      Matcher heading = HEADING.matcher(raw.strip());
      Matcher part = PART.matcher(raw.stripTrailing());
      Style style =
          heading.matches() ? Style.BY_NUMBER.get(Integer.parseInt(heading.group(1))) : null;
      if (style != null) {
        reportUnfinished(parts, source, lines);
        steps = new ArrayList<>();
        phrases.put(style, steps);
      } else if (part.matches() && steps != null && steps.size() < MAX_STEPS) {
        parts.add(part.group(2));
        if (parts.size() == 3) {
          steps.add(
              new Phrase(
                  Integer.parseInt(part.group(1)), parts.get(0), parts.get(1), parts.get(2)));
          parts.clear();
        }
      } else if (!raw.isBlank() && !raw.strip().startsWith("#")) {
        lines
            .problems()
            .error(
                source,
                "expected TYPE:0 to TYPE:19, or after that up to "
                    + MAX_STEPS
                    + " steps of three LIMIT=TEXT lines");
        steps = heading.matches() ? null : steps;
      }
    }
    reportUnfinished(parts, new Source(lines.start().file(), number), lines);
  }

  private static void reportUnfinished(List<String> parts, Source source, Lines lines) {
    if (!parts.isEmpty()) {
      lines.problems().error(source, "the last step has " + parts.size() + " of its three lines");
      parts.clear();
    }
  }

  Phrase find(Style style, int damage) {
    List<Phrase> steps = phrases.getOrDefault(style, List.of());
    return steps.isEmpty()
        ? new Phrase(
            0,
            style.verb,
            damage < 5 ? " lightly" : damage < 30 ? "" : " hard",
            " " + style.verb + "s")
        : steps.stream()
            .filter(step -> damage < step.limit)
            .findFirst()
            .orElse(steps.get(steps.size() - 1));
  }
}
