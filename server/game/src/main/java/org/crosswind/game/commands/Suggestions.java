package org.crosswind.game.commands;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.Direction;

/** Finds the name that a player probably meant by a word that is no command or help topic. */
final class Suggestions {
  /** A longer word is no slip of the fingers, and is neither compared nor repeated whole. */
  private static final int LONGEST_WORD = 40;

  private static final int SHORTEST_WITH_TWO_EDITS = 6;

  private Suggestions() {}

  /** The word in quotes, safe to show. */
  static String quote(String typed) {
    return "'" + PlayerText.plain(Ascii.truncate(typed, LONGEST_WORD, "...")) + "'";
  }

  /**
   * The direction that the word abbreviates, or else the first name that starts with it, or else
   * the name that is fewest edits away. A short word may be one edit away, and a long one two.
   */
  static Optional<String> closest(String typed, Collection<String> names) {
    if (typed.isEmpty() || typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String word = Ascii.toLowerCase(typed);
    int most = word.length() < SHORTEST_WITH_TWO_EDITS ? 1 : 2;
    return Arrays.stream(Direction.values())
        .map(Direction::title)
        .filter(way -> names.contains(way) && way.replaceAll("orth|outh|ast|est", "").equals(word))
        .findFirst()
        .or(
            () ->
                names.stream().filter(name -> name.startsWith(word)).min(Comparator.naturalOrder()))
        .or(
            () ->
                names.stream()
                    .filter(name -> Math.abs(name.length() - word.length()) <= most)
                    .filter(name -> edits(word, name) <= most)
                    .min(Comparator.comparingInt(name -> edits(word, name))));
  }

  /** The fewest letters to add, remove, replace or swap with the next to make one the other. */
  private static int edits(String from, String to) {
    var cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
