package org.crosswind.game.improvement;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a scroll that prepares or improves a weapon. */
record ImproverTerms(Attributes scroll) {
  /** The number of the improvement that it makes. */
  int kind() {
    return scroll.get(IntField.SP);
  }

  /** The archetype of the items that it takes as a sacrifice; null if it takes none. */
  @Nullable String sacrifice() {
    return scroll.get(TextField.SLAYING);
  }
}
