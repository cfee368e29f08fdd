package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a weapon, or of anything else that attacks: an arrow, a spell effect or a creature. */
@Internal
public final class WeaponFields {
  private WeaponFields() {}

  /** The races that it does extra damage to, separated by commas. */
  public static @Nullable String slays(Attributes weapon) {
    return weapon.get(TextField.SLAYING);
  }

  public static void setSlays(MutableAttributes weapon, @Nullable String races) {
    weapon.set(TextField.SLAYING, races);
  }

  /** How many improvements it has been prepared for; 0 if it has not been prepared. */
  public static int maxImprovements(Attributes weapon) {
    return weapon.get(IntField.LEVEL);
  }

  public static void setMaxImprovements(MutableAttributes weapon, long count) {
    weapon.set(IntField.LEVEL, count);
  }

  /** How many improvement scrolls have been used on it. */
  public static int improvements(Attributes weapon) {
    return weapon.get(IntField.LAST_EAT);
  }

  public static void setImprovements(MutableAttributes weapon, long count) {
    weapon.set(IntField.LAST_EAT, count);
  }

  /**
   * Whether it gives resistance, regeneration, ac, speed or mana. A bow's sp is its rate of fire,
   * and does not count.
   */
  public static boolean hasSpecialPowers(Attributes weapon) {
    return IntField.RESISTANCES.stream().anyMatch(field -> weapon.get(field) != 0)
        || weapon.get(IntField.HP) != 0
        || weapon.get(IntField.AC) != 0
        || weapon.get(LongField.EXP) != 0
        || (weapon.type() == ObjectType.WEAPON && weapon.get(IntField.SP) != 0);
  }
}
