package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of a piece of armour. */
@Internal
public final class ArmourFields {
  private ArmourFields() {}

  /** The highest speed of its wearer, in tenths; 0 for no limit. */
  public static int maxSpeed(Attributes armour) {
    return armour.get(IntField.LAST_SP);
  }

  public static void setMaxSpeed(MutableAttributes armour, long tenths) {
    armour.set(IntField.LAST_SP, tenths);
  }
}
