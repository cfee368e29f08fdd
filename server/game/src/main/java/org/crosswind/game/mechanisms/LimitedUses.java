package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** Counts down the uses of a marker or duplicator, which vanishes after its last. */
final class LimitedUses {
  private LimitedUses() {}

  /**
   * @param counter the field with the uses that are left; 0 there means no limit
   */
  static void spendOne(GameObject object, IntField counter) {
    int left = object.get(counter);
    if (left == 1) {
      object.destroy();
    } else if (left > 1) {
      object.set(counter, left - 1);
    }
  }
}
