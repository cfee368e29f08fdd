package org.crosswind.protocol.view;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;
import org.crosswind.world.Sprite;

/**
 * Makes an invisible player's figure blink, for that player alone, who could not steer otherwise.
 */
final class InvisibleFigure {
  /** With fewer turns of invisibility left than this the figure blinks slowly, as a warning. */
  private static final int RUNNING_OUT = 50;

  private static final int SLOW_BLINK_TICKS = 4;

  private int ticks;

  /** The sprite to show in this tick, or 0 for none. Call it once in each tick. */
  int next(GameObject body) {
    if (!body.isInvisible() || body.square() == null) {
      ticks = 0;
      return 0;
    }
    int period = body.get(IntField.INVISIBLE) < RUNNING_OUT ? SLOW_BLINK_TICKS : 1;
    return ticks++ / period % 2 == 0 ? 0 : Sprite.ofFigure(body);
  }
}
