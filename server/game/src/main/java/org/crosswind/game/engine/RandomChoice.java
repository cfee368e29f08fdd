package org.crosswind.game.engine;

import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one of the candidates that a search comes upon, each as likely as another, without
 * listing them (reservoir sampling). It rolls the dice once for each candidate.
 */
@Internal
public final class RandomChoice<T> {
  private final Dice dice;
  private int candidates;
  private @Nullable T chosen;

  public RandomChoice(Dice dice) {
    this.dice = dice;
  }

  public void offer(T candidate) {
    if (dice.oneIn(++candidates)) {
      chosen = candidate;
    }
  }

  /** Null if nothing was offered. */
  public @Nullable T chosen() {
    return chosen;
  }
}
