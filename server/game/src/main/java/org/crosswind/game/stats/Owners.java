package org.crosswind.game.stats;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The owner of a pet, a missile, a spell effect or an affliction. It is not saved. */
public final class Owners {
  private static final class Owned {
    @Nullable GameObject owner;
  }

  private Owners() {}

  /** The object's owner, while that is in play. */
  public static @Nullable GameObject of(GameObject object) {
    Owned owned = object.head().role(Owned.class);
    return owned == null || owned.owner == null || !owned.owner.isInPlay() ? null : owned.owner;
  }

  /** The owner, or the object itself if it has none. */
  public static GameObject responsible(GameObject object) {
    return requireNonNullElse(of(object), object.head());
  }

  /** What a pet makes belongs to the pet's owner. Null frees the object. */
  public static void set(GameObject object, @Nullable GameObject owner) {
    GameObject last = owner == null ? null : responsible(owner);
    object.head().role(Owned.class, Owned::new).owner = last == object.head() ? null : last;
  }
}
