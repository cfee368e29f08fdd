package org.crosswind.app.switching;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosswind.app.switching.ObjectFile.Thing;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.races.DragonTitles;

/** A character of the saved game, and how the C server writes it. */
final class SavedCharacter {
  final Map<String, String> sheet = new HashMap<>();
  private final Map<String, String> parts;
  private final Thing body;
  private final List<Thing> belongings;

  /**
   * @param parts what the store has under the key
   */
  SavedCharacter(String key, Map<String, String> parts, Content content) throws Unusable {
    this.parts = parts;
    var text = ObjectFile.of(key + "sheet", part("sheet"), content);
    for (Line line; (line = text.lines.next()) != null && !line.is(CharacterFile.END_OF_SHEET); ) {
      sheet.put(line.word(), line.value());
    }
    List<Thing> things = text.things();
    if (things.size() != 1
        || !Names.CHARACTERS
            .concat(Ascii.toLowerCase(things.get(0).blueprint().name()) + "/")
            .equals(key)) {
      throw new Unusable(text.lines.start(), "the character's own object is missing");
    }
    body = things.get(0);
    belongings = ObjectFile.of(key + "belongings", part("belongings"), content).things();
  }

  /** Empty if it has no such part. */
  String part(String name) {
    return parts.getOrDefault(name, "");
  }

  String name() {
    return body.blueprint().name();
  }

  /** Its hit points, mana and grace, which end its line among the high scores. */
  private String pools() {
    Blueprint own = body.blueprint();
    return own.get(IntField.MAXHP)
        + ":"
        + own.get(IntField.MAXSP)
        + ":"
        + own.get(IntField.MAXGRACE);
  }

  /**
   * The little that the lists of accounts and scores need of a character.
   *
   * @param columns of its line in its account's list, but for where it is
   */
  record Summary(String name, String account, String pools, List<String> columns, String map) {
    String line(UnaryOperator<String> theirPath) {
      return Stream.concat(columns.stream(), Stream.of(theirPath.apply(map), "0\n"))
          .map(field -> field.replace(':', ' '))
          .collect(Collectors.joining(":"));
    }
  }

  Summary summary() {
    Blueprint own = body.blueprint();
    Destination place = Destination.parse(part("place"));
    String race = own.get(TextField.TITLE);
    return new Summary(
        name(),
        part("account"),
        pools(),
        List.of(
            name(),
            sheet.getOrDefault(SheetKeys.CLASS.name(), ""),
            race != null ? race : own.archetype().name(),
            Integer.toString(own.get(IntField.LEVEL)),
            own.face().name(),
            sheet.getOrDefault(SheetKeys.PARTY.name(), "")),
        place == null ? "" : place.path());
  }

  String file(String hash, UnaryOperator<String> theirPath) {
    var out = new LineWriter().line("checksum", 0).line(CharacterFile.PASSWORD, hash);
    Options.write(sheet, out);
    var fields =
        new HashMap<String, Object>(
            Map.of("run_away", sheet.getOrDefault(SheetKeys.WIMPY.name(), "0")));
    Destination bed = Destination.parse(sheet.getOrDefault(SheetKeys.SAVEBED.name(), ""));
    Destination place = Destination.parse(part("place"));
    if (place != null) {
      out.line("map", theirPath.apply(place.path()));
      fields.putAll(Map.of("x", place.x(), "y", place.y()));
    }
    if (bed != null) {
      out.line("savebed_map", theirPath.apply(bed.path()))
          .line("bed_x", bed.x())
          .line("bed_y", bed.y());
    }
    boolean dragon =
        DragonTitles.of(
                body.blueprint().holding(belongings.stream().map(Thing::blueprint).toList()))
            != null;
    ObjectText whole =
        ObjectFile.edited(
            body.text(),
            dragon ? List.of("title") : List.of(),
            fields,
            belongings.stream().map(Thing::text).toList());
    return out.word(CharacterFile.END_OF_SHEET) + ObjectFile.text(List.of(whole), theirPath);
  }
}
