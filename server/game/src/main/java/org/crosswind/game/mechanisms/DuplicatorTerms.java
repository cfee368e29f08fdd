package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a duplicator, which names its reused fields for what they mean. */
record DuplicatorTerms(GameObject duplicator) {
  /** The archetype of the stacks that it works on. */
  @Nullable String wanted() {
    return duplicator.get(TextField.OTHER_ARCH);
  }

  /** What it multiplies a stack by. With 0 or less it destroys the stack. */
  int factor() {
    return duplicator.get(IntField.LEVEL);
  }

  int stacksPerSignal() {
    return duplicator.count();
  }

  void spendUse() {
    LimitedUses.spendOne(duplicator, IntField.FOOD);
  }
}
