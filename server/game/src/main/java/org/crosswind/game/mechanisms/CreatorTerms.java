package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a creator, which names its reused fields for what they mean. */
record CreatorTerms(GameObject creator) {
  boolean hasUsesLeft() {
    return isEndless() || creator.get(IntField.HP) > 0;
  }

  void spendUse() {
    if (!isEndless()) {
      creator.add(IntField.HP, -1);
    }
  }

  private boolean isEndless() {
    return creator.is(Flag.LIFESAVE);
  }

  /** The level of what it makes; 0 to leave that as it is. */
  int productLevel() {
    return creator.get(IntField.LEVEL);
  }

  /** The name of what it makes; null to leave that as it is. */
  @Nullable String productName() {
    return creator.get(TextField.SLAYING);
  }
}
