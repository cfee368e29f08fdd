package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** A view of a deep swamp, which remembers how far the player on it has sunk. */
record SwampFields(GameObject swamp) {
  static final int KNEES = 1;
  static final int WAIST = 10;
  static final int NECK = 20;

  int depth() {
    return Math.max(KNEES, swamp.get(IntField.FOOD));
  }

  void setDepth(int depth) {
    swamp.set(IntField.FOOD, depth);
  }
}
