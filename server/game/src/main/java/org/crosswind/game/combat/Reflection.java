package org.crosswind.game.combat;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Dice;

/** Whether a creature that reflects missiles or spells sends one back. */
@Internal
public final class Reflection {
  private Reflection() {}

  /** It does nine times in ten, and one percent less often for every ten levels of the attack. */
  public static boolean succeeds(Dice dice, Attributes attack) {
    return dice.percent(90 - attack.get(IntField.LEVEL) / 10);
  }
}
