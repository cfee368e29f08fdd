package org.crosswind.protocol.login;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Lines;
import org.crosswind.game.characters.Design;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.engine.Refusal;
import org.jspecify.annotations.Nullable;

/** The fields of a createplayer packet under login method 2. */
final class CreationForm {
  private CreationForm() {}

  /** Refuses anything that the game does not offer. */
  static Design read(List<String> fields, Origins origins) {
    var named = new HashMap<String, String>();
    var choices = new HashMap<String, String>();
    var stats = new EnumMap<IntField, Integer>(IntField.class);
    for (String field : fields) {
      List<String> words = Lines.words(field);
      if (words.size() == 3 && words.get(0).equalsIgnoreCase("choice")) {
        choices.put(words.get(1), words.get(2));
      } else if (words.size() == 2) {
        named.put(Ascii.toLowerCase(words.get(0)), words.get(1));
      }
    }
    IntField.STATS.forEach(
        stat ->
            stats.put(
                stat,
                requireNonNullElse(
                    Ints.tryParse(named.getOrDefault(Ascii.toLowerCase(stat.key()), "")), 0)));
    origins.checkBought(stats);
    String start = named.get("starting_map");
    return new Design(
        pick(origins.races(), named.get("race"), "race"),
        pick(origins.classes(), named.get("class"), "class"),
        stats,
        choices,
        start == null ? null : pick(origins.starts(), start, "starting map"));
  }

  private static Archetype pick(List<Archetype> offered, @Nullable String id, String what) {
    Archetype picked = Origins.pick(offered, id);
    if (picked == null) {
      throw new Refusal("This server has no such " + what + ".");
    }
    return picked;
  }
}
