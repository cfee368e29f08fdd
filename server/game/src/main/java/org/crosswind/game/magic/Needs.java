package org.crosswind.game.magic;

import org.crosswind.game.engine.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks that a spell has what it needs, and refuses the casting if not. */
public final class Needs {
  private Needs() {}

  public static <T> T present(@Nullable T thing, String otherwise) {
    if (thing == null) {
      throw new Refusal(otherwise);
    }
    return thing;
  }
}
