package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a marker, which names its reused fields for what they mean. */
record MarkerTerms(GameObject marker) {
  /** The code of the mark that it gives. */
  @Nullable String code() {
    return marker.get(TextField.SLAYING);
  }

  /** How long a mark lasts, in hundreds of ticks; 0 for ever. */
  int markDuration() {
    return marker.get(IntField.FOOD);
  }

  void spendUse() {
    LimitedUses.spendOne(marker, IntField.HP);
  }
}
