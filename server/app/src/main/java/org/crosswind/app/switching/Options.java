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
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.Endowment;

/**
 * The lines at the top of a C server's character file, and the keys of the sheet that they match.
 */
final class Options {
  /**
   * @param words our word for each of its values; none if the two servers write the same
   */
  private record Option(String theirs, SheetKey<?> ours, List<Word> words) {}

  private record Word(String theirs, String ours) {}

  private static final String ROLLS = "lev_array";
  private static final List<String> POOLS = List.of("hp", "sp", "grace");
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
    Stream.of(
            SheetKeys.TITLE,
            SheetKeys.PEACEFUL,
            SheetKeys.NO_SHOUT,
            SheetKeys.UNARMED_SKILL,
            SheetKeys.TICKS_PLAYED)
        .forEach(key -> all.add(new Option(key.name(), key, List.of())));
    // These mean nothing here, and are kept for an export.
    Stream.of("shoottype", "language")
        .forEach(key -> all.add(new Option(key, SheetKey.text(key), List.of())));
    for (IntField stat : IntField.STATS) {
      String key = stat.key();
      all.add(
          new Option(
              Ascii.toUpperCase(key.substring(0, 1)) + key.substring(1),
              SheetKeys.stat(stat),
              List.of()));
    }
    all.add(new Option("listening", SheetKeys.LISTEN, List.of()));
    all.add(new Option("party_rejoin_name", SheetKeys.PARTY, List.of()));
    all.add(new Option("party_rejoin_password", SheetKeys.PARTY_PASSWORD, List.of()));
    all.add(numbered("bowtype", SheetKeys.BOWMODE, Stream.of(BowMode.values()).map(Enum::name)));
    all.add(numbered("petmode", SheetKeys.PETMODE, Stream.of(PetMode.values()).map(Enum::name)));
    all.add(
        numbered(
            "party_rejoin_mode", SheetKeys.PARTY_REJOIN, Stream.of("no", "if_exists", "always")));
    all.add(
        new Option(
            "usekeys",
            SheetKeys.USEKEYS,
            List.of(
                new Word("key_inventory", "inventory"),
                new Word("keyrings", "keyrings"),
                new Word("containers", "containers"))));
    all.add(
        new Option(
            "unapply",
            SheetKeys.APPLYMODE,
            Stream.of("nochoice", "never", "always")
                .map(word -> new Word("unapply_" + word, word))
                .toList()));
    return List.copyOf(all);
  }

  private static Option numbered(String theirs, SheetKey<?> ours, Stream<String> names) {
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
      sheet.put(SheetKeys.PICKUP, (int) Row.number(line.value(), line.source()));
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
        sheet.set(option.ours.name(), value);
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
        sheet.put(
            SheetKeys.rolled(pool, level),
            Ints.saturatedCast(Row.number(roll.text(), roll.source())));
      }
    }
  }

  static void write(Map<String, String> sheet, LineWriter out) {
    for (Option option : ALL) {
      String value = sheet.get(option.ours.name());
      if (value != null && option.words.isEmpty()) {
        out.line(option.theirs, value);
      }
      option.words.stream()
          .filter(word -> word.ours.equals(value))
          .forEach(word -> out.line(option.theirs, word.theirs));
    }
    Long pickup = Longs.tryParse(sheet.getOrDefault(SheetKeys.PICKUP.name(), ""));
    out.line("pickup", pickup == null ? 0 : Integer.toUnsignedLong(pickup.intValue()));
    int levels = 1;
    while (levels < Endowment.ROLLED_LEVELS
        && sheet.containsKey(SheetKeys.rolled(POOLS.get(0), levels + 1).name())) {
      levels++;
    }
    out.line(ROLLS, levels);
    for (int level = 1; level <= levels; level++) {
      for (int pool = 0; pool < POOLS.size(); pool++) {
        out.word(
            sheet.getOrDefault(
                SheetKeys.rolled(POOLS.get(pool), level).name(), FIRST_ROLLS.get(pool)));
      }
    }
  }
}
