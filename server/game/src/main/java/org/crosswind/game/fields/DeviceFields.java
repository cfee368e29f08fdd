package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;

/** A view of a wand or a rod. */
@Internal
public final class DeviceFields {
  private DeviceFields() {}

  /** How many more spells a wand can cast. */
  public static int charges(Attributes wand) {
    return wand.get(IntField.FOOD);
  }

  public static void addCharges(MutableAttributes wand, long amount) {
    wand.add(IntField.FOOD, amount);
  }

  /** What the device has left to cast with: a wand's charges, or a rod's spell points. */
  public static int energy(Attributes device) {
    return device.get(energyField(device));
  }

  public static void spend(MutableAttributes device, int energy) {
    device.add(energyField(device), -energy);
  }

  private static IntField energyField(Attributes device) {
    return device.type() == ObjectType.WAND ? IntField.FOOD : IntField.HP;
  }
}
