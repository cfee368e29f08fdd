package org.crosswind.game.dungeons;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.TreeMap;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The parameters of a random map, from the msg of the exit that leads there. */
record RandomMapParameters(ImmutableMap<String, String> entries) {
  static final int MIN_SIDE = 10;
  static final int MAX_SIDE = 200;
  static final RandomMapParameters BLANK = new RandomMapParameters(ImmutableMap.of());

  private static final int MAX_LEVEL = 10_000;
  private static final String INCREASE = "difficulty_increase";

  /** The whole numbers, with their limits. All are 0 by default. */
  enum Figure {
    XSIZE(-1, MAX_SIDE),
    YSIZE(-1, MAX_SIDE),
    EXPAND2X(0, 255),
    SYMMETRY(0, 4),
    LAYOUTOPTIONS1(0, 511),
    LAYOUTOPTIONS2(0, Integer.MAX_VALUE),
    DIFFICULTY(0, MAX_LEVEL),
    DUNGEON_LEVEL(0, MAX_LEVEL),
    DUNGEON_DEPTH(0, MAX_LEVEL),
    ORIENTATION(0, 6),
    DECOROPTIONS(-1, 255),
    TREASUREOPTIONS(-1, 255),
    RANDOM_SEED(-Integer.MAX_VALUE, Integer.MAX_VALUE),
    MULTIPLE_FLOORS(0, 1),
    DARKNESS(0, MapHeader.MAX_DARKNESS),
    OUTDOOR(0, 1),
    LINK_SOURCE_MAP(0, 1),
    ORIGIN_X(0, MapHeader.MAX_SIDE),
    ORIGIN_Y(0, MapHeader.MAX_SIDE);

    private final int min;
    private final int max;

    Figure(int min, int max) {
      this.min = min;
      this.max = max;
    }
  }

  /** The names and paths. All are empty by default. */
  enum Word {
    LAYOUTSTYLE,
    FLOORSTYLE,
    WALLSTYLE,
    DOORSTYLE,
    EXITSTYLE,
    MONSTERSTYLE,
    TREASURESTYLE,
    CHESTSTYLE,
    DECORSTYLE,
    DUNGEON_NAME,
    FINAL_MAP,
    FINAL_EXIT_ARCHETYPE,
    EXIT_ON_FINAL_MAP,
    ORIGIN_MAP
  }

  static RandomMapParameters read(Lines lines) {
    var entries = new TreeMap<String, String>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Figure figure = line.keyIn(Figure.class);
      if (figure != null) {
        entries.put(line.key(), Integer.toString(lines.integer(line, figure.min, figure.max)));
      } else if (line.is(INCREASE)) {
        entries.put(INCREASE, Double.toString(Numbers.real(line, lines.problems())));
      } else if (line.keyIn(Word.class) == null) {
        lines.unknown(line, "in a random map's recipe");
      } else if (line.is(key(Word.LAYOUTSTYLE)) && LayoutStyle.named(line.value()).isEmpty()) {
        lines.warning(
            line, "there is no layout '" + line.value() + "', so one is chosen by chance");
      } else {
        entries.put(line.key(), line.value());
      }
    }
    return new RandomMapParameters(ImmutableMap.copyOf(entries));
  }

  private static String key(Enum<?> name) {
    return Ascii.toLowerCase(name.name());
  }

  int get(Figure figure) {
    return Integer.parseInt(entries.getOrDefault(key(figure), "0"));
  }

  String get(Word word) {
    return entries.getOrDefault(key(word), "");
  }

  boolean wants(Word style) {
    return !get(style).equalsIgnoreCase("none");
  }

  RandomMapParameters with(Figure figure, int value) {
    return with(
        key(figure), Integer.toString(Ints.constrainToRange(value, figure.min, figure.max)));
  }

  RandomMapParameters with(Word word, String value) {
    return with(key(word), value);
  }

  private RandomMapParameters with(String key, String value) {
    return new RandomMapParameters(
        ImmutableMap.<String, String>builder().putAll(entries).put(key, value).buildKeepingLast());
  }

  int level() {
    return get(Figure.DUNGEON_LEVEL);
  }

  int difficulty() {
    double increase = Double.parseDouble(entries.getOrDefault(INCREASE, "0"));
    int given = get(Figure.DIFFICULTY);
    return given != 0
        ? given
        : increase > 0 ? (int) Doubles.constrainToRange(level() * increase, 1, MAX_LEVEL) : level();
  }

  boolean isLast() {
    return level() + 1 >= get(Figure.DUNGEON_DEPTH);
  }

  /** The map that this level's way on leads to, if it is the last level and there is one. */
  @Nullable String finalMap() {
    return isLast() && !get(Word.FINAL_MAP).isEmpty()
        ? MapPaths.normalise(get(Word.FINAL_MAP))
        : null;
  }

  boolean wantsWayBackFromFinalMap() {
    return !Ascii.toLowerCase(get(Word.EXIT_ON_FINAL_MAP)).contains("no");
  }

  boolean resetsWithEntrance() {
    return !"0".equals(entries.get(key(Figure.LINK_SOURCE_MAP)));
  }

  String title() {
    return "level "
        + level()
        + " of "
        + (get(Word.DUNGEON_NAME).isEmpty() ? "a nameless dungeon" : get(Word.DUNGEON_NAME));
  }

  RandomMapParameters deeper() {
    int seed = get(Figure.RANDOM_SEED);
    return with(Figure.DUNGEON_LEVEL, level() + 1)
        .with(Figure.RANDOM_SEED, seed == 0 ? 0 : seed + 1)
        .with(Figure.LINK_SOURCE_MAP, 1);
  }

  String text() {
    var out = new LineWriter();
    entries.forEach(out::line);
    return out.toString();
  }
}
