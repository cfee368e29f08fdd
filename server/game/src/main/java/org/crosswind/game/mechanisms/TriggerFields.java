package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.world.GameObject;

/**
 * A view of a trigger, trigger button or trigger altar, which resets itself when its animation has
 * run through. Its exp is the ticks that each frame lasts, and its wc the frame.
 */
record TriggerFields(GameObject trigger) {
  boolean isResetting() {
    return trigger.get(IntField.WC) != 0 || trigger.speed() != 0;
  }

  void startReset() {
    trigger.set(IntField.WC, 1);
    // In single precision, as in 1.75, the usual thirty steps add up to a turn. In double they fall
    // just short.
    trigger.set(RealField.SPEED, 1f / Math.max(1, trigger.get(LongField.EXP)));
    trigger.setSpeedLeft(-1);
    AnimationFrames.show(trigger, 1);
  }

  /** Goes on to the next frame, and tells whether the trigger has now reset. */
  boolean advanceReset() {
    int frame = trigger.get(IntField.WC) + 1;
    boolean done = frame >= AnimationFrames.count(trigger);
    trigger.set(IntField.WC, done ? 0 : frame);
    if (done) {
      trigger.set(RealField.SPEED, 0);
    } else {
      AnimationFrames.show(trigger, frame);
    }
    return done;
  }

  /** Whether a trigger button or pedestal is held down. */
  boolean isDown() {
    return trigger.get(IntField.AC) != 0;
  }

  void setDown(boolean down) {
    trigger.set(IntField.AC, down ? 1 : 0);
  }

  /**
   * Whether a trigger altar pushes and releases on alternate sacrifices, and is silent when it
   * resets.
   */
  boolean alternates() {
    return trigger.get(IntField.LAST_SP) != 0;
  }

  /**
   * Whether a trigger altar pushes for this sacrifice. If it alternates, the next is the opposite.
   */
  boolean takeNextSignal() {
    int next = trigger.get(IntField.LAST_SP);
    trigger.set(IntField.LAST_SP, -next);
    return next >= 0;
  }
}
