package org.crosswind.game.masters;

import com.google.common.base.Ascii;
import java.util.List;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Values;
import org.crosswind.content.objects.FieldParser;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.GameObject;

/** Sets an object's fields from what a dungeon master (DM) typed, by the rules of a map file. */
public final class Patcher {
  private final Faces faces;
  private final Presence presence;

  public Patcher(Faces faces, Presence presence) {
    this.faces = faces;
    this.presence = presence;
  }

  /** Refuses, and changes nothing, if a map file with that line would get an error or a warning. */
  void patch(GameObject object, String key, String value) {
    var line = new Line(key, Ascii.toLowerCase(key), value, new Source("patch", 0));
    Refusal.unless(
        !List.of("x", "y", "arch", "end", "more", "elevation", "speed_left", "artifact")
                .contains(line.key())
            && key.matches("\\w+"),
        "'" + PlayerText.plain(key) + "' cannot be patched.");
    var problems = new Problems();
    var parser = new FieldParser(faces, problems);
    Values trial = object.values().copy();
    parser.apply(line, trial);
    if (!problems.all().isEmpty()) {
      throw new Refusal(
          "Nothing was changed: " + PlayerText.plain(problems.all().get(0).message()));
    }
    Refusal.unless(
        Player.of(object) == null
            || (trial.name().equals(object.name()) && trial.type() == object.type()),
        "A player's name and type cannot be changed.");
    parser.apply(line, object);
    touched(object);
  }

  void touched(GameObject object) {
    presence.mark(object);
  }
}
