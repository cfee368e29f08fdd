package org.crosswind.game.combat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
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
  /** In the order of the file's TYPE numbers, each with our own verb for when no file has it. */
  enum Style {
    ARROW("hit"),
    DRAIN("sap"),
    ELECTRICITY("shock"),
    COLD("chill"),
    FIRE("burn"),
    BASIC("hit"),
    KARATE("kick"),
    CLAW("claw"),
    PUNCH("pummel"),
    SLASH("cut"),
    PIERCE("skewer"),
    CLEAVE("hew"),
    SLICE("carve"),
    STAB("stab"),
    WHIP("flog"),
    CRUSH("pound"),
    BLUDGEON("club"),
    DOOR("batter"),
    SUFFER("sicken"),
    WRAITH_FEED("drain");

    private final String verb;

    Style(String verb) {
      this.verb = verb;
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
      if (heading.matches() && Integer.parseInt(heading.group(1)) < Style.values().length) {
        reportUnfinished(parts, source, lines);
        steps = new ArrayList<>();
        phrases.put(Style.values()[Integer.parseInt(heading.group(1))], steps);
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
