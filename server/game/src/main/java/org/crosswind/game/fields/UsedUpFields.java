package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of an object that runs out, such as poisoning, blindness or one marked is_used_up. */
@Internal
public final class UsedUpFields {
  private UsedUpFields() {}

  /** How many more of its own turns it lasts. */
  public static int turnsLeft(Attributes object) {
    return object.get(IntField.FOOD);
  }

  public static void setTurnsLeft(MutableAttributes object, long turnsLeft) {
    object.set(IntField.FOOD, turnsLeft);
  }

  public static void addTurnsLeft(MutableAttributes object, long amount) {
    object.add(IntField.FOOD, amount);
  }
}
