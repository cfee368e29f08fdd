package org.crosswind.python;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.characters.Design;
import org.crosswind.game.characters.Origins;

/** The choices that each of the three characters makes in character creation. */
enum Vocation {
  FIGHTER("Fulk", "troll_player", "warrior_class", null, 18, 18, 18, 10, 6, 4, 10),
  WIZARD("Wanda", "human_player", "wizard_class", "magic bullet", 13, 11, 18, 18, 3, 18, 3),
  PRIEST("Prue", "troll_player", "priest_class", "holy word", 18, 16, 18, 6, 18, 5, 3);

  final String characterName;

  /** The spell that it fights with, or null. */
  final String spell;

  private final String race;
  private final String calling;
  private final ImmutableList<Integer> stats;

  /**
   * @param stats Str, Dex, Con, Int, Wis, Pow and Cha
   */
  Vocation(String characterName, String race, String calling, String spell, Integer... stats) {
    this.characterName = characterName;
    this.race = race;
    this.calling = calling;
    this.spell = spell;
    this.stats = ImmutableList.copyOf(stats);
  }

  /** A design that starts in Scorn, and has passed the checks that a client's would. */
  Design design(Origins origins) {
    var bought = new EnumMap<IntField, Integer>(IntField.class);
    Origins.ROLL_ORDER.forEach(stat -> bought.put(stat, stats.get(bought.size())));
    origins.checkBought(bought);
    return new Design(
        requireNonNull(Origins.pick(origins.races(), race)),
        requireNonNull(Origins.pick(origins.classes(), calling)),
        bought,
        Map.of(),
        requireNonNull(Origins.pick(origins.starts(), "map_scorn")));
  }
}
