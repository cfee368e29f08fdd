package org.crosswind.game.scores;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the high score table.
 *
 * @param fate how that stretch of its life ended, such as "left the game"
 * @param pools the most hit points, mana and grace; empty for an entry that was saved without them
 */
record Score(
    String name,
    String title,
    long experience,
    int level,
    String fate,
    String place,
    List<String> pools) {
  private static final int LINES_BEFORE_POOLS = 6;

  static Score of(Player player, String fate) {
    GameMap map = player.square().map();
    return new Score(
        player.name(),
        player.title(),
        player.body().get(LongField.EXP),
        player.body().get(IntField.LEVEL),
        PlayerText.plain(fate),
        map.header().name().isEmpty() ? map.path() : map.header().name(),
        Stream.of(IntField.MAXHP, IntField.MAXSP, IntField.MAXGRACE)
            .map(pool -> Integer.toString(player.body().get(pool)))
            .toList());
  }

  /** Reads what {@link #text} writes; null for anything else. */
  static @Nullable Score parse(String text) {
    List<String> parts = Splitter.on('\n').splitToList(text);
    if (parts.size() != LINES_BEFORE_POOLS && parts.size() != LINES_BEFORE_POOLS + 1) {
      return null;
    }
    Long experience = Longs.tryParse(parts.get(2));
    Integer level = Ints.tryParse(parts.get(3));
    List<String> pools =
        parts.size() > LINES_BEFORE_POOLS
            ? Splitter.on(' ').splitToList(parts.get(LINES_BEFORE_POOLS))
            : List.of();
    return experience == null || level == null
        ? null
        : new Score(
            parts.get(0), parts.get(1), experience, level, parts.get(4), parts.get(5), pools);
  }

  String text() {
    return String.join(
            "\n", name, title, Long.toString(experience), Integer.toString(level), fate, place)
        + (pools.isEmpty() ? "" : "\n" + String.join(" ", pools));
  }

  String line(int rank) {
    return String.format(
        Locale.ROOT,
        "[fixed]%4d %,15d[print] %s %s, level %d, %s in %s%s",
        rank,
        experience,
        name,
        title,
        level,
        fate,
        place,
        pools.isEmpty() ? "" : " (" + String.join("/", pools) + ")");
  }
}
