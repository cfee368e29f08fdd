package org.crosswind.game.magic;

/** What one kind of spell does when it is cast; each class in the package {@code spells} is one. */
public interface Working {
  /**
   * Carries the spell out. Throwing a {@link Refusal} fails it: the caster is told why, and a
   * potion or a wand's charge is not used up.
   */
  void work(Cast cast);

  /** Whether a player pays for the spell even when it fails. */
  default boolean costsOnFailure() {
    return true;
  }
}
