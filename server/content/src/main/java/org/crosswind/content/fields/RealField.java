package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;

/** The fractional fields. */
public enum RealField implements Field {
  SPEED(0),
  WEAPON_SPEED(0),
  WEAPON_SPEED_LEFT(0),
  MOVE_SLOW_PENALTY(0),
  EXPMUL(1);

  public static final ImmutableList<RealField> ALL = ImmutableList.copyOf(values());

  private final double initial;

  RealField(double initial) {
    this.initial = initial;
  }

  @Override
  public String key() {
    return Ascii.toLowerCase(name());
  }

  double initial() {
    return initial;
  }
}
