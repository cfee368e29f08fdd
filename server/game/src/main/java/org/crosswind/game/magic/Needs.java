package org.crosswind.game.magic;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameObject;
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

  @Internal
  public static void paid(GameObject item) {
    Refusal.unless(!item.is(Flag.UNPAID), "Pay for it first.");
  }
}
