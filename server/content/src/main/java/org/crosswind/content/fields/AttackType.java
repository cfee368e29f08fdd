package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;

/**
 * The attack types, such as fire and poison. The attacktype field holds them as bits, and each has
 * its resistance.
 */
public enum AttackType {
  PHYSICAL,
  MAGIC,
  FIRE,
  ELECTRICITY,
  COLD,
  CONFUSION,
  ACID,
  DRAIN,
  WEAPONMAGIC,
  GHOSTHIT,
  POISON,
  SLOW,
  PARALYZE,
  TURN_UNDEAD,
  FEAR,
  CANCELLATION,
  DEPLETE,
  DEATH,
  CHAOS,
  COUNTERSPELL,
  GODPOWER,
  HOLYWORD,
  BLIND,
  INTERNAL,
  LIFE_STEALING,
  DISEASE;

  public static final ImmutableList<AttackType> ALL = ImmutableList.copyOf(values());

  public int bit() {
    return 1 << ordinal();
  }

  public boolean isIn(int bits) {
    return (bits & bit()) != 0;
  }

  public IntField resistance() {
    return IntField.RESISTANCES.get(ordinal());
  }

  public String title() {
    return Ascii.toLowerCase(name()).replace('_', ' ');
  }
}
