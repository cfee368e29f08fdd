package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/**
 * A view of something that is either pushed or not: a button, lever, altar, detector or trapdoor.
 */
record SwitchFields(GameObject object) {
  /** An altar that is pushed has had its sacrifice, and a trapdoor that is pushed is open. */
  boolean isPushed() {
    return object.get(IntField.VALUE) != 0;
  }

  void setPushed(boolean pushed) {
    object.set(IntField.VALUE, pushed ? 1 : 0);
  }

  /** Whether a lever shows the opposite of its connection. */
  boolean isInverted() {
    return object.get(IntField.MAXSP) != 0;
  }
}
