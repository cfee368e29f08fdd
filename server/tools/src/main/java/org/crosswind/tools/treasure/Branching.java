package org.crosswind.tools.treasure;

import java.util.Arrays;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;

/** How likely each entry of a list is, and where it leads. */
final class Branching {
  private Branching() {}

  /** A chance below 100 is one percentage point less than is written. */
  static double chance(Treasure entry) {
    int written = entry.get(Treasure.Figure.CHANCE);
    return written >= 100 ? 1 : Math.max(0, written - 1) / 100.0;
  }

  /** Whether the entry is a list that the difficulty is too low for. */
  static boolean isTooHard(Treasure entry, int difficulty) {
    return entry.arch().isEmpty()
        && !entry.isNothing()
        && difficulty < entry.get(Treasure.Figure.MAGIC);
  }

  static int difficultyIn(Treasure entry, int difficulty) {
    int fixed = entry.get(Treasure.Figure.LIST_MAGIC_VALUE);
    return fixed != 0 ? fixed : difficulty + entry.get(Treasure.Figure.LIST_MAGIC_ADJUSTMENT);
  }

  /**
   * The chance of each entry of a treasureone. A list that is too hard and has an nrof is picked
   * again, so its weight goes to the others.
   *
   * @param picks how many picks the generator has left
   */
  static double[] shares(TreasureList list, int difficulty, int picks) {
    double total =
        list.entries().stream().mapToDouble(entry -> entry.get(Treasure.Figure.CHANCE)).sum();
    double[] kept =
        list.entries().stream()
            .mapToDouble(
                entry ->
                    isTooHard(entry, difficulty) && entry.get(Treasure.Figure.NROF) != 0
                        ? 0
                        : entry.get(Treasure.Figure.CHANCE))
            .toArray();
    double keptTotal = Arrays.stream(kept).sum();
    double settles = 1 - Math.pow(1 - keptTotal / total, picks);
    return Arrays.stream(kept)
        .map(weight -> weight == 0 ? 0 : weight / keptTotal * settles)
        .toArray();
  }
}
