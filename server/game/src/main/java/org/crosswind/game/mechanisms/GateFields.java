package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.world.GameObject;

/**
 * A view of a gate or pit, which names its reused fields for what they mean. It slides a frame each
 * turn, between frame 0, which is open, and its last.
 */
record GateFields(GameObject object) {
  private static final double SPEED = 0.5;

  /** A push opens it, unless it has a maxsp. */
  void start(boolean pushed) {
    setOpening(pushed != (object.get(IntField.MAXSP) != 0));
    object.set(RealField.SPEED, SPEED);
  }

  void stop() {
    object.set(RealField.SPEED, 0);
  }

  boolean isOpening() {
    return object.get(IntField.VALUE) != 0;
  }

  void copyDirectionFrom(Attributes other) {
    object.set(IntField.VALUE, other.get(IntField.VALUE));
  }

  void setOpening(boolean opening) {
    object.set(IntField.VALUE, opening ? 1 : 0);
  }

  /** Whether something in the gateway has made it go back up, before it tries to shut again. */
  boolean isBouncing() {
    return object.get(IntField.FOOD) != 0;
  }

  void setBouncing(boolean bouncing) {
    object.set(IntField.FOOD, bouncing ? 1 : 0);
  }

  boolean blocksMovementWhenShut() {
    return object.get(IntField.LUCK) == 0;
  }

  boolean blocksViewWhenShut() {
    return object.get(IntField.AC) == 0;
  }

  int frames() {
    return Math.max(2, AnimationFrames.count(object));
  }

  int position() {
    return object.get(IntField.WC);
  }

  boolean isOpen() {
    return position() <= 0;
  }

  boolean isShut() {
    return position() >= frames() - 1;
  }

  void slide(int steps) {
    object.set(IntField.WC, Math.max(0, Math.min(frames() - 1, (long) position() + steps)));
    AnimationFrames.show(object, position());
  }
}
