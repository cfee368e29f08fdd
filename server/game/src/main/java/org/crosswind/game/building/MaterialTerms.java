package org.crosswind.game.building;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a building material, which says what it builds. */
record MaterialTerms(Attributes material) {
  static final int FLOOR = 1;
  static final int WALL = 2;
  static final int FITTING = 3;
  static final int WINDOW = 4;

  /** The archetype that it builds. */
  @Nullable String product() {
    return material.get(TextField.SLAYING);
  }

  /** One of the constants above, if the material is sound. */
  int kind() {
    return material.get(IntField.SUBTYPE);
  }
}
