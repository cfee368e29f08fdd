package org.crosswind.game.treasure;

import com.google.common.primitives.Ints;
import org.crosswind.game.engine.Dice;

/** How likely each magical bonus is at each difficulty. */
final class MagicOdds {
  /**
   * Percentages for bonuses of 0 to 4, a row for every five difficulties. The last row goes on for
   * ever.
   */
  private static final int[][] BANDS = {
    {94, 3, 2, 1, 0},
    {90, 4, 3, 2, 1},
    {85, 6, 4, 3, 2},
    {81, 8, 5, 4, 2},
    {75, 10, 6, 5, 4},
    {70, 12, 7, 6, 5},
    {70, 9, 8, 7, 6},
    {70, 6, 9, 8, 7},
    {70, 3, 10, 9, 8},
    {70, 2, 9, 10, 9},
    {70, 2, 7, 11, 10},
    {70, 2, 5, 12, 11},
    {70, 2, 3, 13, 12},
    {70, 2, 3, 12, 13},
    {70, 2, 3, 11, 14},
    {70, 2, 3, 10, 15},
    {70, 2, 3, 9, 16},
    {70, 2, 3, 8, 17},
    {70, 2, 3, 7, 18},
    {70, 2, 3, 6, 19}
  };

  private MagicOdds() {}

  /** From -4 to 4. One bonus in three is a penalty. */
  static int roll(int difficulty, Dice dice) {
    int[] odds = BANDS[Ints.constrainToRange((difficulty - 1) / 5, 0, BANDS.length - 1)];
    int bonus = 0;
    for (int left = dice.below(100) - odds[0]; left >= 0; left -= odds[bonus]) {
      bonus++;
    }
    return dice.oneIn(3) ? -bonus : bonus;
  }
}
