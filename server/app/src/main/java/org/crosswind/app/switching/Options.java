package org.crosswind.app.switching;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.game.missiles.BowMode;
import org.crosswind.game.monsters.PetMode;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.stats.Endowment;

/**
 * The lines at the top of a C server's character file, and the keys of the sheet that they match.
 */
final class Options {
  /**
   * @param words our word for each of its values; none if the two servers write the same
   */
  private record Option(String theirs, String ours, List<Word> words) {}

  private record Word(String theirs, String ours) {}

  private static final String ROLLS = "lev_array";
  private static final List<String> POOLS = List.of("levhp_", "levsp_", "levgrace_");
  private static final List<String> FIRST_ROLLS = List.of("9", "6", "3");

  /** Worked out afresh by both servers, or used by neither. */
  private static final List<String> DERIVED =
      List.of(
          "checksum",
          "gen_hp",
          "gen_sp",
          "gen_grace",
          "digestion",
          "outputs_sync",
          "outputs_count",
          "explore");

  private static final List<Option> ALL = all();

  private Options() {}

  private static List<Option> all() {
    var all = new ArrayList<Option>();
    // The last three mean nothing here, and are kept for an export.
    Stream.of(
            "title",
            "peaceful",
            "no_shout",
            "unarmed_skill",
            "shoottype",
            "language",
            "ticks_played")
        .forEach(key -> all.add(new Option(key, key, List.of())));
    for (IntField stat : IntField.STATS) {
      String key = stat.key();
      all.add(
          new Option(Ascii.toUpperCase(key.substring(0, 1)) + key.substring(1), key, List.of()));
    }
    all.add(new Option("listening", "listen", List.of()));
    all.add(new Option("party_rejoin_name", "party", List.of()));
    all.add(new Option("party_rejoin_password", "party_password", List.of()));
    all.add(numbered("bowtype", "bowmode", Stream.of(BowMode.values()).map(Enum::name)));
    all.add(numbered("petmode", "petmode", Stream.of(PetMode.values()).map(Enum::name)));
    all.add(numbered("party_rejoin_mode", "party_rejoin", Stream.of("no", "if_exists", "always")));
    all.add(
        new Option(
            "usekeys",
            "usekeys",
            List.of(
                new Word("key_inventory", "inventory"),
                new Word("keyrings", "keyrings"),
                new Word("containers", "containers"))));
    all.add(
        new Option(
            "unapply",
            "applymode",
            Stream.of("nochoice", "never", "always")
                .map(word -> new Word("unapply_" + word, word))
                .toList()));
    return List.copyOf(all);
  }

  private static Option numbered(String theirs, String ours, Stream<String> names) {
    List<String> all = names.map(Ascii::toLowerCase).toList();
    return new Option(
        theirs,
        ours,
        all.stream().map(name -> new Word(Integer.toString(all.indexOf(name)), name)).toList());
  }

  /** Enters a line, and any that belong to it, in the sheet. False if it means nothing. */
  static boolean read(Line line, Lines rest, Sheet sheet) throws Unusable {
    if (line.is(ROLLS)) {
      readRolls(line, rest, sheet);
      return true;
    }
    if (line.is("pickup")) {
      sheet.set("pickup", (int) Row.number(line.value(), line.source()));
      return true;
    }
    for (Option option : ALL) {
      if (option.theirs.equalsIgnoreCase(line.key())) {
        if (IntField.STATS.stream().anyMatch(stat -> line.is(stat.key()))) {
          Row.number(line.value(), line.source());
        }
        String value =
            option.words.stream()
                .filter(word -> word.theirs.equalsIgnoreCase(line.value()))
                .map(Word::ours)
                .findFirst()
                .orElse(option.words.isEmpty() ? line.value() : "");
        sheet.set(option.ours, value);
        return option.words.isEmpty() || !value.isEmpty();
      }
    }
    return DERIVED.contains(line.key());
  }

  private static void readRolls(Line opening, Lines rest, Sheet sheet) throws Unusable {
    long levels = Row.number(opening.value(), opening.source());
    for (int level = 1; level <= levels; level++) {
      for (String pool : POOLS) {
        Line roll = rest.next();
        if (roll == null) {
          throw new Unusable(opening.source(), "the file ends within " + ROLLS);
        }
        sheet.set(pool + level, Ints.saturatedCast(Row.number(roll.text(), roll.source())));
      }
    }
  }

  static void write(Map<String, String> sheet, LineWriter out) {
    for (Option option : ALL) {
      String value = sheet.get(option.ours);
      if (value != null && option.words.isEmpty()) {
        out.line(option.theirs, value);
      }
      option.words.stream()
          .filter(word -> word.ours.equals(value))
          .forEach(word -> out.line(option.theirs, word.theirs));
    }
    Long pickup = Longs.tryParse(sheet.getOrDefault("pickup", ""));
    out.line("pickup", pickup == null ? 0 : Integer.toUnsignedLong(pickup.intValue()));
    int levels = 1;
    while (levels < Endowment.ROLLED_LEVELS && sheet.containsKey(POOLS.get(0) + (levels + 1))) {
      levels++;
    }
    out.line(ROLLS, levels);
    for (int level = 1; level <= levels; level++) {
      for (int pool = 0; pool < POOLS.size(); pool++) {
        out.word(sheet.getOrDefault(POOLS.get(pool) + level, FIRST_ROLLS.get(pool)));
      }
    }
  }
}
