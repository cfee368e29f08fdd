package org.crosswind.game.items;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Tone;

/** Gives one message type to all the refusals of an action. */
@Internal
public final class Refusals {
  private Refusals() {}

  /** Runs the action. A refusal that has no tone of its own is passed on with this one. */
  public static void toldAs(Tone tone, Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      throw withDefault(tone, refusal);
    }
  }

  static Refusal withDefault(Tone tone, Refusal refusal) {
    return new Refusal(tone.unlessSetBy(refusal), refusal.reason());
  }
}
