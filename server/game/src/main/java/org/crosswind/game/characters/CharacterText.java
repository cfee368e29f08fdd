package org.crosswind.game.characters;

import com.google.common.primitives.Longs;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosswind.content.Content;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A character's saved form. It is in three parts, so that a step rewrites one short line and a
 * wound does not rewrite the inventory.
 */
final class CharacterText {
  private static final Logger LOG = LoggerFactory.getLogger(CharacterText.class);

  static final String SHEET = "sheet";
  static final String BELONGINGS = "belongings";
  static final String PLACE = "place";

  /**
   * When the character last left the game, in seconds since 1970. Absent while it plays, and so
   * after a crash.
   */
  private static final String LEFT_AT = SheetKeys.LEFT_AT.name();

  private static final String END_OF_SHEET = "endplst";

  /** A character as it was saved. */
  record Saved(Sheet sheet, Blueprint body, @Nullable Destination place) {}

  private CharacterText() {}

  static Optional<Instant> leftAt(String sheet) {
    return sheet
        .lines()
        .takeWhile(line -> !line.equals(END_OF_SHEET))
        .filter(line -> line.startsWith(LEFT_AT + " "))
        .findFirst()
        .map(line -> Longs.tryParse(line.substring(LEFT_AT.length() + 1)))
        .map(Instant::ofEpochSecond);
  }

  static String sheet(Map<String, String> entries, Blueprint body) {
    var out = new LineWriter();
    entries.forEach(out::line);
    ObjectWriter.write(body.at(0, 0), out.word(END_OF_SHEET));
    return out.toString();
  }

  /** Fills the sheet, and returns the character's own object. Any other number is an error. */
  static List<Blueprint> readSheet(Lines lines, Sheet sheet, Content content) {
    for (Line line = lines.next(); line != null && !line.is(END_OF_SHEET); line = lines.next()) {
      sheet.set(line.word(), line.value());
    }
    List<Blueprint> body = content.savedBinder(lines.problems()).readAll(lines);
    if (body.size() != 1) {
      lines.problems().error(lines.start(), "expected the character's own object, and only that");
    }
    return body;
  }

  /**
   * @param parts what the store has under the character's key
   */
  static Saved read(String key, Map<String, String> parts, Content content) {
    var problems = new Problems();
    var sheet = new Sheet();
    List<Blueprint> body =
        readSheet(new Lines(key + SHEET, parts.getOrDefault(SHEET, ""), problems), sheet, content);
    List<Blueprint> belongings =
        content
            .savedBinder(problems)
            .readAll(new Lines(key + BELONGINGS, parts.getOrDefault(BELONGINGS, ""), problems));
    problems.log(LOG);
    Refusal.unless(
        problems.errors().isEmpty(),
        "That character's save cannot be read. It is untouched; ask the operator to look at the log.");
    return new Saved(
        sheet, body.get(0).holding(belongings), Destination.parse(parts.getOrDefault(PLACE, "")));
  }
}
