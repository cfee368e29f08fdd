package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.races.DragonTitles;
import org.crosswind.game.saves.Change;

/** A C server's file of one character, read into the parts that are saved here. */
final class CharacterFile {
  static final String ENDING = ".pl";
  static final String END_OF_SHEET = "endplst";
  static final String PASSWORD = "password";
  private static final List<String> PLACES = List.of("map", "savebed_map", "bed_x", "bed_y");

  final Sheet sheet = new Sheet();
  private final Map<String, Line> places = new HashMap<>();
  private final MapNames maps;
  private final ObjectFile.Thing body;

  CharacterFile(String name, Path file, Content content, MapNames maps, Report report)
      throws Unusable {
    this.maps = maps;
    var text = ObjectFile.open(file, content);
    var strangers = new ArrayList<Line>();
    Line line = text.lines.next();
    for (; line != null && !line.is(END_OF_SHEET) && !line.is("arch"); line = text.lines.next()) {
      if (PLACES.contains(line.key())) {
        places.put(line.key(), line);
      } else if (!line.is(PASSWORD) && !Options.read(line, text.lines, sheet)) {
        strangers.add(line);
      }
    }
    if (line == null || !line.is(END_OF_SHEET)) {
      throw new Unusable(
          line == null ? text.lines.start() : line.source(), "'" + END_OF_SHEET + "' is missing");
    }
    List<ObjectFile.Thing> things = text.things();
    if (things.size() != 1) {
      throw new Unusable(line.source(), "one object should follow, but " + things.size() + " do");
    }
    body = things.get(0);
    Line opening = body.text().opening();
    if (body.blueprint().type() != ObjectType.PLAYER) {
      throw new Unusable(
          opening.source(),
          "this world has no race '" + opening.value() + "'; are -data and --stock right?");
    }
    if (places.containsKey("savebed_map")) {
      sheet.put(SheetKeys.SAVEBED, place("savebed_map", number("bed_x"), number("bed_y")));
    }
    if (body.blueprint().get(IntField.RUN_AWAY) != 0) {
      sheet.put(SheetKeys.WIMPY, body.blueprint().get(IntField.RUN_AWAY));
    }
    sheet.put(SheetKeys.LEFT_AT, Long.toString(savedAt(file)));
    strangers.forEach(
        each ->
            report.note(
                Kind.CHARACTERS,
                name,
                each.source(),
                "this '" + each.word() + "' line means nothing, and is left out"));
    text.noteDoubts(report, Kind.CHARACTERS, name);
  }

  /** In seconds since 1970; 0 if that cannot be told. */
  static long savedAt(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant().getEpochSecond();
    } catch (IOException e) {
      return 0;
    }
  }

  /** Empty if the file has none. */
  static String password(Path file) {
    Lines lines = TextFiles.lines(file, new Problems());
    for (Line line; (line = lines.nextUntil(END_OF_SHEET)) != null; ) {
      if (line.is(PASSWORD)) {
        return line.value();
      }
    }
    return "";
  }

  private int number(String key) throws Unusable {
    Line line = places.get(key);
    return line == null ? -1 : (int) Row.number(line.value(), line.source());
  }

  private String place(String key, int x, int y) {
    Line line = places.get(key);
    return line == null ? "" : new Destination(maps.ours(line.value()), x, y).toString();
  }

  /**
   * @param key the start of the character's keys in the store
   */
  List<Change> changes(String key, String name) {
    Blueprint blueprint = body.blueprint();
    // The C server goes by the folder's name, and works a dragon's title out at each login.
    var fields = new HashMap<>(Map.of("name", name, "name_pl", name));
    String title = DragonTitles.of(blueprint);
    if (title != null) {
      fields.put("title", title);
    }
    ObjectText alone =
        ObjectFile.edited(
            body.text(),
            List.of("x", "y", "run_away", "no_fix_player", "wiz", "carrying"),
            fields,
            List.of());
    var top = new LineWriter();
    sheet.snapshot().forEach(top::line);
    return List.of(
        Change.put(
            key + "sheet", top.word(END_OF_SHEET) + ObjectFile.text(List.of(alone), maps::ours)),
        Change.put(key + "belongings", ObjectFile.text(body.text().inventory(), maps::ours)),
        Change.put(key + "place", place("map", blueprint.x(), blueprint.y())));
  }
}
