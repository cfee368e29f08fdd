package org.crosswind.game.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The game's one random number generator. With the same seed and inputs, a game repeats exactly.
 */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 up to but not including the bound; 0 if the bound is less than 1. */
  public int below(int bound) {
    return bound < 1 ? 0 : random.nextInt(bound);
  }

  /** From the least to the most, both included; the least if the most is lower. */
  public int between(int least, int most) {
    return most <= least ? least : (int) random.nextLong(least, most + 1L);
  }

  /** The sum of so many dice. */
  public int roll(int count, int sides) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += between(1, sides);
    }
    return sum;
  }

  public boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  /** 1 or -1, as when choosing a side to turn to. */
  @Internal
  public int sign() {
    return oneIn(2) ? 1 : -1;
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  /** From 0 up to but not including 1. */
  public double fraction() {
    return random.nextDouble();
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of the choices, each as likely as its weight; null if none has any. */
  public <T> @Nullable T pick(List<T> choices, ToIntFunction<T> weight) {
    int left = below(choices.stream().mapToInt(weight).sum());
    for (T choice : choices) {
      left -= weight.applyAsInt(choice);
      if (left < 0) {
        return choice;
      }
    }
    return null;
  }
}
