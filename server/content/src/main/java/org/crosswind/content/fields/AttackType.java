package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import org.crosswind.content.Internal;

/**
 * The attack types, such as fire and poison. The attacktype field holds them as bits, and each has
 * its resistance.
 */
public enum AttackType {
  PHYSICAL(0),
  MAGIC(1),
  FIRE(2),
  ELECTRICITY(3),
  COLD(4),
  CONFUSION(5),
  ACID(6),
  DRAIN(7),
  WEAPONMAGIC(8),
  GHOSTHIT(9),
  POISON(10),
  SLOW(11),
  PARALYZE(12),
  TURN_UNDEAD(13),
  FEAR(14),
  CANCELLATION(15),
  DEPLETE(16),
  DEATH(17),
  CHAOS(18),
  COUNTERSPELL(19),
  GODPOWER(20),
  HOLYWORD(21),
  BLIND(22),
  INTERNAL(23),
  LIFE_STEALING(24),
  DISEASE(25);

  public static final ImmutableList<AttackType> ALL = ImmutableList.copyOf(values());

  private final int number;

  AttackType(int number) {
    this.number = number;
  }

  /** Its place among the bits, the resistances and the saves of a material. */
  @Internal
  public int number() {
    return number;
  }

  public int bit() {
    return 1 << number;
  }

  public boolean isIn(int bits) {
    return (bits & bit()) != 0;
  }

  public IntField resistance() {
    return IntField.RESISTANCES.get(number);
  }

  public String title() {
    return Ascii.toLowerCase(name()).replace('_', ' ');
  }
}
