package org.crosswind.content.lore;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Source;

/**
 * A quest from a .quests file.
 *
 * @param parent the quest it is a part of, or empty
 * @param system whether it is bookkeeping that players do not see
 */
public record Quest(
    String code,
    String title,
    String description,
    String comment,
    String face,
    String parent,
    boolean restart,
    boolean system,
    List<Step> steps,
    Source source) {
  /** A stage of a quest. It is reached by itself once all its conditions hold, if it has any. */
  public record Step(
      int number, String description, boolean finishes, List<Condition> conditions) {}

  /** That another quest stands between two steps, or is finished. */
  public record Condition(String quest, int from, int to, boolean finished) {
    @Override
    public String toString() {
      return quest
          + " "
          + (finished
              ? "finished"
              : from == to ? Integer.toString(to) : from == 0 ? "<=" + to : from + "-" + to);
    }
  }

  private static final Pattern STEPS = Pattern.compile("(<=|(\\d{1,9})-)?(\\d{1,9})");

  /**
   * @param include is handed each {@code include} line
   */
  public static List<Quest> read(Lines lines, Consumer<Line> include) {
    var all = new ArrayList<Quest>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      switch (line.key()) {
        case "quest" -> all.add(read(lines, line));
        case "include" -> include.accept(line);
        default -> lines.unknown(line, "outside a quest");
      }
    }
    return all;
  }

  private static Quest read(Lines lines, Line opening) {
    var text = new HashMap<String, String>();
    var switches = new HashMap<String, Boolean>();
    var steps = new ArrayList<Step>();
    for (Line line; (line = lines.nextBefore("end_quest", opening, "quest")) != null; ) {
      switch (line.key()) {
        case "title", "face", "parent" -> text.put(line.key(), line.value());
        case "description", "comment" ->
            text.put(line.key(), lines.block(line, "end_" + line.key()));
        case "restart", "is_system" ->
            switches.put(line.key(), Numbers.truth(line, lines.problems()));
        case "step" -> steps.add(readStep(lines, line));
        default -> lines.unknown(line, "in a quest");
      }
    }
    UnaryOperator<String> given = key -> text.getOrDefault(key, "");
    return new Quest(
        opening.value(),
        given.apply("title"),
        given.apply("description"),
        given.apply("comment"),
        given.apply("face"),
        given.apply("parent"),
        switches.getOrDefault("restart", false),
        switches.getOrDefault("is_system", false),
        List.copyOf(steps),
        opening.source());
  }

  private static Step readStep(Lines lines, Line opening) {
    String description = "";
    boolean finishes = false;
    var conditions = new ArrayList<Condition>();
    for (Line line;
        (line = lines.nextBefore("end_step", opening, "step", "end_quest", "quest")) != null; ) {
      switch (line.key()) {
        case "description" -> description = lines.block(line, "end_description");
        case "finishes_quest" -> finishes = true;
        case "setwhen" -> readConditions(lines, line, conditions);
        default -> lines.unknown(line, "in a step");
      }
    }
    return new Step(
        lines.integer(opening, 0, Integer.MAX_VALUE),
        description,
        finishes,
        List.copyOf(conditions));
  }

  private static void readConditions(Lines lines, Line opening, List<Condition> conditions) {
    for (Line line; (line = lines.nextBefore("end_setwhen", opening)) != null; ) {
      Matcher steps = STEPS.matcher(line.value());
      if (line.value().equalsIgnoreCase("finished")) {
        conditions.add(new Condition(line.word(), 0, 0, true));
      } else if (steps.matches()) {
        int to = Integer.parseInt(steps.group(3));
        int from =
            steps.group(1) == null
                ? to
                : steps.group(2) == null ? 0 : Integer.parseInt(steps.group(2));
        conditions.add(new Condition(line.word(), from, to, false));
      } else {
        lines.error(line, "a condition is a quest and then 10, <=10, 10-20 or finished");
      }
    }
  }

  public void write(LineWriter out) {
    out.line("quest", code)
        .unless("", "title", title)
        .unless("", "face", face)
        .unless("", "parent", parent)
        .unless(0, "restart", restart ? 1 : 0)
        .unless(0, "is_system", system ? 1 : 0)
        .optionalBlock("description", description, "end_description")
        .optionalBlock("comment", comment, "end_comment");
    for (Step step : steps) {
      out.line("step", step.number)
          .optionalBlock("description", step.description, "end_description")
          .optionalBlock(
              "setwhen",
              step.conditions.stream().map(Condition::toString).collect(joining("\n")),
              "end_setwhen");
      if (step.finishes) {
        out.word("finishes_quest");
      }
      out.word("end_step");
    }
    out.word("end_quest");
  }
}
