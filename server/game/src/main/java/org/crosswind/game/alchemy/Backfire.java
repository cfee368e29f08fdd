package org.crosswind.game.alchemy;

import java.util.Arrays;

/** The kinds of backfire that failed alchemy can have, each with the highest roll that gives it. */
public enum Backfire {
  SLAG(24),
  SPOILED(39),
  UPROAR(44),
  BLAST(49),
  VANISHED(59),
  FIREBALL(79),
  CURSED_CAULDRON(99),
  MONSTERS(109),
  CASCADE(149),
  WINDFALL(151),
  MANA_STORM(Integer.MAX_VALUE);

  private final int highest;

  Backfire(int highest) {
    this.highest = highest;
  }

  /** A windfall comes on exactly its own roll. The rolls on either side of that are mana storms. */
  public static Backfire at(int roll) {
    return Arrays.stream(values())
        .filter(kind -> kind == WINDFALL ? roll == kind.highest : roll <= kind.highest)
        .findFirst()
        .orElseThrow();
  }
}
