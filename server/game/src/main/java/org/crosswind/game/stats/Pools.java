package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** Fills and drains hit points, mana, grace and food within their limits. */
@Internal
public final class Pools {
  /** The food of a player who can eat no more. */
  public static final int MAX_FOOD = 999;

  private Pools() {}

  /** Adds to the pool up to the limit. A pool that is over the limit falls to it. */
  public static void fill(GameObject object, IntField pool, long amount, long limit) {
    object.set(pool, Math.min(limit, object.get(pool) + amount));
  }

  /** Takes from the pool down to 0. A pool that is below 0 rises to it. */
  public static void drain(GameObject object, IntField pool, long amount) {
    object.set(pool, Math.max(0, object.get(pool) - amount));
  }
}
