package org.crosswind.game.missiles;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of the object that carries a thrown item. */
final class ThrownFields {
  private ThrownFields() {}

  /** How many more squares it can fly. */
  static int range(Attributes thrown) {
    return thrown.get(IntField.LAST_SP);
  }

  static void setRange(MutableAttributes thrown, long range) {
    thrown.set(IntField.LAST_SP, range);
  }

  static void addRange(MutableAttributes thrown, long amount) {
    thrown.add(IntField.LAST_SP, amount);
  }
}
