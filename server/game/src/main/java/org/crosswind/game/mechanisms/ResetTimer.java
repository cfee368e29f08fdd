package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.world.GameObject;

/**
 * The timer of a trigger, trigger button or trigger altar, which resets itself. Its exp is the
 * ticks that each frame of its animation lasts, and its wc the frame.
 */
record ResetTimer(GameObject trigger) {
  boolean isWound() {
    return trigger.get(IntField.WC) != 0 || trigger.speed() != 0;
  }

  void wind() {
    trigger.set(IntField.WC, 1);
    // In single precision, as in 1.75, the usual thirty steps add up to a turn. In double they fall
    // just short.
    trigger.set(RealField.SPEED, 1f / Math.max(1, trigger.get(LongField.EXP)));
    trigger.setSpeedLeft(-1);
    AnimationFrames.show(trigger, 1);
  }

  /** Takes a turn, and tells whether the spring has now run down. */
  boolean unwind() {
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
}
