package org.crosswind.game.alchemy;

import com.google.common.primitives.Ints;
import java.util.OptionalInt;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;

/**
 * The chances of success and backfire in alchemy and the other crafts, as functions of plain
 * numbers.
 */
public final class AlchemyOdds {
  /** What stands in for three times the difficulty when the ingredients make nothing. */
  private static final int NO_RECIPE = 110;

  private AlchemyOdds() {}

  /**
   * From 0.01 to 0.95, and a half when the skill equals the difficulty. Every two plusses of the
   * cauldron, rounded up, count as a level.
   */
  public static double successChance(int difficulty, int skillLevel, int cauldronMagic) {
    long lead = skillLevel + (cauldronMagic + 1L) / 2 - difficulty;
    long percent = lead < -10 ? 60 + 3 * lead : lead < 10 ? 50 + 2 * lead : 60 + lead;
    return Math.max(1, Math.min(95, percent)) / 100.0;
  }

  /**
   * The highest roll for a {@link Backfire} that a failure can get.
   *
   * @param difficulty empty if the ingredients match no formula
   * @param stacks how many are in the cauldron, of which so many are cursed or damned
   */
  public static int danger(
      OptionalInt difficulty,
      int skillLevel,
      int intelligence,
      Attributes cauldron,
      int stacks,
      int cursedStacks) {
    long hazards =
        (difficulty.isPresent() ? 3L * difficulty.getAsInt() : NO_RECIPE)
            + stacks
            + 5L * cursedStacks
            + (cauldron.is(Flag.CURSED) ? 80 : 0)
            + (cauldron.is(Flag.DAMNED) ? 200 : 0);
    return Ints.saturatedCast(
        hazards - skillLevel - cauldron.get(IntField.MAGIC) - 3L * (intelligence - 15L));
  }

  /**
   * The ability that {@link #share} takes. Each plus of the cauldron adds a quarter to the level.
   */
  public static int ability(int skillLevel, int cauldronMagic) {
    return Math.max(1, Ints.saturatedCast(1 + skillLevel * (4L + cauldronMagic) / 4));
  }

  /** The part of three rolls of the yield that a crafter gets: a half at ability 10. */
  public static double share(int ability) {
    return ability / (ability + 10.0);
  }
}
