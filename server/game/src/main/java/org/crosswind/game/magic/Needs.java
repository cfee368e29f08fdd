package org.crosswind.game.magic;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Checks that a spell has what it needs, and refuses the casting if not. */
public final class Needs {
  private Needs() {}

  public static <T> T present(@Nullable T thing, String otherwise) {
    return present(thing, null, otherwise);
  }

  @Internal
  public static <T> T present(@Nullable T thing, @Nullable Tone tone, String otherwise) {
    if (thing == null) {
      throw new Refusal(tone, otherwise);
    }
    return thing;
  }

  @Internal
  public static void paid(GameObject item) {
    paid(item, Cast.ERROR);
  }

  static void paid(GameObject item, Tone tone) {
    Refusal.unless(!item.is(Flag.UNPAID), tone, "Pay for it first.");
  }
}
