package org.crosswind.app.switching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.net.PercentEscaper;
import com.google.common.primitives.Ints;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.text.Lines;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;

/**
 * A character's quests and knowledge: two files on the C server, and keys of the sheet here. What
 * the world lacks is carried over too.
 */
final class Journals {
  static final String QUEST_FILE = ".quest";
  static final String KNOWLEDGE_FILE = ".knowledge";
  private static final String QUEST = SheetKeys.QUEST_PREFIX;
  private static final PercentEscaper ONE_WORD = new PercentEscaper("/_-.", false);

  private Journals() {}

  /** Reads a C server's quest file. A quest with a faulty line is reported and skipped. */
  static void readQuests(List<Row> rows, Sheet sheet, String owner, Report report) {
    int count = 0;
    for (int start = 0, end = 1; start < rows.size(); start = end++) {
      while (end < rows.size() && !word(rows.get(end)).equals("quest")) {
        end++;
      }
      try {
        count += readQuest(rows.subList(start, end), count + 1, sheet) ? 1 : 0;
      } catch (Unusable fault) {
        report.left(Kind.QUESTS, owner, fault);
      }
    }
    if (count > 0) {
      report.took(Kind.QUESTS, owner + " (" + count + ")");
    }
  }

  private static String word(Row row) {
    return Ascii.toLowerCase(Lines.words(row.text() + " ?").get(0));
  }

  private static String value(Row row) {
    return row.text().substring(word(row).length()).strip();
  }

  /** Reads one quest, and returns false if it was never started. */
  private static boolean readQuest(List<Row> rows, int order, Sheet sheet) throws Unusable {
    Row opening = rows.get(0);
    if (!word(opening).equals("quest") || !word(rows.get(rows.size() - 1)).equals("end_quest")) {
      throw new Unusable(opening.source(), "expected lines from 'quest CODE' to 'end_quest'");
    }
    int step = 0;
    boolean finished = false;
    for (Row row : rows.subList(1, rows.size() - 1)) {
      switch (word(row)) {
        case "state" -> step = Ints.saturatedCast(Row.number(value(row), row.source()));
        case "completed" -> finished = Row.number(value(row), row.source()) != 0;
        default -> throw new Unusable(row.source(), "expected 'state' or 'completed'");
      }
    }
    if (step != 0 || finished) {
      sheet.put(
          SheetKeys.quest(ONE_WORD.escape(value(opening))),
          order + " " + step + " " + (finished ? 1 : 0));
    }
    return step != 0 || finished;
  }

  static void readKnowledge(List<Row> rows, Sheet sheet, String owner, Report report) {
    int count = 0;
    for (Row row : rows) {
      try {
        row.fields("TYPE:CODE");
        sheet.put(SheetKeys.knowledge(++count), row.text());
      } catch (Unusable fault) {
        report.left(Kind.KNOWLEDGE, owner, fault);
      }
    }
    if (count > 0) {
      report.took(Kind.KNOWLEDGE, owner + " (" + count + ")");
    }
  }

  static String quests(Map<String, String> sheet) {
    record Entry(String code, List<String> numbers) {}
    return sheet.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(QUEST))
        .map(
            entry ->
                new Entry(
                    URLDecoder.decode(entry.getKey().substring(QUEST.length()), UTF_8),
                    Lines.words(entry.getValue())))
        .filter(entry -> entry.numbers.size() == 3)
        .sorted(
            Comparator.comparing(
                entry -> Objects.requireNonNullElse(Ints.tryParse(entry.numbers.get(0)), 0)))
        .map(
            entry ->
                "quest "
                    + entry.code
                    + "\nstate "
                    + entry.numbers.get(1)
                    + "\ncompleted "
                    + entry.numbers.get(2)
                    + "\nend_quest\n")
        .collect(joining());
  }

  static String knowledge(Map<String, String> sheet) {
    return Stream.iterate(
            1,
            number -> sheet.containsKey(SheetKeys.knowledge(number).name()),
            number -> number + 1)
        .map(number -> sheet.get(SheetKeys.knowledge(number).name()) + "\n")
        .collect(joining());
  }
}
