package org.crosswind.game.stats;

import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A creature's enemy, whom it fights or flees from. Being hurt sets it. It is not saved. */
public final class Foes {
  private static final class Enemy {
    @Nullable GameObject foe;
  }

  private Foes() {}

  /** The creature's foe, while that is in play. */
  public static @Nullable GameObject of(GameObject creature) {
    Enemy enemy = creature.head().role(Enemy.class);
    return enemy == null || enemy.foe == null || !enemy.foe.isInPlay() ? null : enemy.foe;
  }

  public static void set(GameObject creature, @Nullable GameObject foe) {
    creature.head().role(Enemy.class, Enemy::new).foe =
        foe == null || foe.head() == creature.head() ? null : foe.head();
  }
}
