package org.crosswind.game.skills;

/** What one kind of skill does when it is used. */
public interface Technique {
  /** Carries it out, and returns the experience earned. It may throw a {@link Refusal}. */
  long perform(Attempt attempt);

  /** Whether this is the thing to do just now, when a skill has several uses. */
  default boolean suits(Attempt attempt) {
    return true;
  }

  default boolean isOpenToMonsters() {
    return false;
  }
}
