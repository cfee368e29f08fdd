package org.crosswind.game.spells;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of a bolt spell, and of each segment of the bolt. */
final class BoltFields {
  private BoltFields() {}

  /** The percent chance that a new segment forks. */
  static int forkChance(Attributes bolt) {
    return bolt.get(IntField.DEX);
  }

  static void setForkChance(MutableAttributes bolt, long forkChance) {
    bolt.set(IntField.DEX, forkChance);
  }

  static void addForkChance(MutableAttributes bolt, long amount) {
    bolt.add(IntField.DEX, amount);
  }

  /** The percent chance that a fork goes to the left. */
  static int leftChance(Attributes bolt) {
    return bolt.get(IntField.CON);
  }

  static void setLeftChance(MutableAttributes bolt, long leftChance) {
    bolt.set(IntField.CON, leftChance);
  }

  static void addLeftChance(MutableAttributes bolt, long amount) {
    bolt.add(IntField.CON, amount);
  }
}
