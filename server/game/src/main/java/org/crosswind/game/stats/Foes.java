package org.crosswind.game.stats;

import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A creature's enemy, whom it fights or flees from. Being hurt sets it. It is not saved. */
public final class Foes {
  private static final class Grudge {
    @Nullable GameObject foe;
  }

  private Foes() {}

  /** The creature's foe, while that is in play. */
  public static @Nullable GameObject of(GameObject creature) {
    Grudge grudge = creature.head().role(Grudge.class);
    return grudge == null || grudge.foe == null || !grudge.foe.isInPlay() ? null : grudge.foe;
  }

  public static void set(GameObject creature, @Nullable GameObject foe) {
    creature.head().role(Grudge.class, Grudge::new).foe =
        foe == null || foe.head() == creature.head() ? null : foe.head();
  }
}
