package org.crosswind.game.stats;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.world.GameObject;

/** Dice rolls that a player's luck can change by one, and saving throws. */
public final class Fortune {
  /** The levels at which the saving throw gets one easier, from 17 down to 1. */
  private static final ImmutableList<Integer> SAVE_STEPS =
      ImmutableList.of(2, 3, 4, 5, 7, 9, 12, 16, 20, 25, 31, 38, 46, 55, 65, 76, 90);

  private static final int HARDEST_SAVE = 18;
  private static final int MOST_LUCK = 10;

  private final Dice dice;

  public Fortune(Dice dice) {
    this.dice = dice;
  }

  /** A roll that the creature wants to be high. Both ends are included. */
  public int high(GameObject creature, int least, int most) {
    return most <= least
        ? least
        : Math.max(least, dice.between(least + luckAdjustment(creature, least, most), most));
  }

  /** A roll that the creature wants to be low. */
  public int low(GameObject creature, int least, int most) {
    return most <= least
        ? least
        : Math.min(most, dice.between(least, most - luckAdjustment(creature, least, most)));
  }

  /** The average of two such rolls, which is seldom near either end. */
  @Internal
  public int lowAverage(GameObject creature, int least, int most) {
    return (low(creature, least, most) + low(creature, least, most)) / 2;
  }

  private int luckAdjustment(GameObject creature, int least, int most) {
    int luck = creature.type() == ObjectType.PLAYER ? creature.get(IntField.LUCK) : 0;
    return luck != 0 && dice.below(most - least > 1 ? 20 : 50) < Math.min(MOST_LUCK, Math.abs(luck))
        ? Integer.signum(luck)
        : 0;
  }

  /** Whether a d20 and the bonus reach what a creature of that level needs. */
  public boolean saves(GameObject creature, int level, int bonus) {
    return high(creature, 1, 20) + bonus
        >= HARDEST_SAVE - SAVE_STEPS.stream().filter(step -> level >= step).count();
  }
}
