package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a player mover, which names its reused fields for what they mean. */
record MoverTerms(GameObject mover) {
  /** Where it moves creatures; null for a random direction each time. */
  @Nullable Direction direction() {
    int number = mover.get(IntField.SP);
    return number == 0 ? null : Direction.of(number);
  }

  boolean movesPlayers() {
    return mover.get(IntField.LEVEL) != 0;
  }

  /** For how many of its own turns it keeps a passenger from acting; 0 if it does not. */
  double paralysisTurns() {
    if (mover.get(IntField.ATTACKTYPE) == 0) {
      return 0;
    }
    return mover.get(IntField.MAXSP) == 0 ? 2 : Math.abs(mover.get(IntField.MAXSP));
  }

  /** With lifesave it wears out once its hp is below 0. Tells whether it is still there. */
  boolean spendUse() {
    if (mover.is(Flag.LIFESAVE)) {
      if (mover.get(IntField.HP) < 0) {
        mover.destroy();
      }
      mover.add(IntField.HP, -1);
    }
    return !mover.isDestroyed();
  }
}
