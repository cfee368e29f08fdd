package org.crosswind.content.lore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/**
 * A text for generated books, from the messages file.
 *
 * @param id empty unless a reader remembers it as knowledge
 * @param quest a quest and the steps that reading moves it between, such as {@code a/b 0>10}; or
 *     empty
 */
public record BookMessage(
    String id, String title, int chance, String face, String quest, String text, Source source) {
  public static List<BookMessage> read(Lines lines) {
    var all = new ArrayList<BookMessage>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("msg")) {
        all.add(read(lines, line));
      } else {
        lines.unknown(line, "outside a message");
      }
    }
    return all;
  }

  private static BookMessage read(Lines lines, Line opening) {
    var fields = new HashMap<String, String>();
    int chance = 0;
    String text = "";
    for (Line line; (line = lines.nextBefore("endmsg", opening)) != null; ) {
      if (line.is("text")) {
        text = lines.block(line, "endmsg");
        break;
      }
      switch (line.key()) {
        case "title", "face", "quest" -> fields.put(line.key(), line.value());
        case "chance" -> chance = lines.integer(line, 0, 65_535);
        default -> lines.unknown(line, "in a message");
      }
    }
    return new BookMessage(
        opening.value(),
        fields.getOrDefault("title", ""),
        chance,
        fields.getOrDefault("face", ""),
        fields.getOrDefault("quest", ""),
        text,
        opening.source());
  }

  public void write(LineWriter out) {
    out.line("MSG", id)
        .unless("", "TITLE", title)
        .line("CHANCE", chance)
        .unless("", "FACE", face)
        .unless("", "QUEST", quest)
        .block("TEXT", text, "ENDMSG");
  }
}
