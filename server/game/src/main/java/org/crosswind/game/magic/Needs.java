package org.crosswind.game.magic;

import org.crosswind.game.engine.Refusal;
import org.jspecify.annotations.Nullable;

/** Refuses when something that a spell needs is not there. */
public final class Needs {
  private Needs() {}

  public static <T> T present(@Nullable T thing, String otherwise) {
    if (thing == null) {
      throw new Refusal(otherwise);
    }
    return thing;
  }
}
