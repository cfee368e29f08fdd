package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of the speed fields of equipment, skills, forces and symptoms. */
@Internal
public final class GearFields {
  private GearFields() {}

  /** What it adds to its holder's speed, in thirtieths. */
  public static long speedBonus(Attributes item) {
    return item.get(LongField.EXP);
  }

  public static void setSpeedBonus(MutableAttributes item, long speedBonus) {
    item.set(LongField.EXP, speedBonus);
  }

  /** How much a weapon or an unarmed skill slows each blow. */
  public static int swingDelay(Attributes weaponOrSkill) {
    return weaponOrSkill.get(IntField.LAST_SP);
  }

  /** The percentage of its host's speed that a symptom leaves; 0 for all of it. */
  public static int speedPercent(Attributes symptom) {
    return symptom.get(IntField.LAST_SP);
  }
}
