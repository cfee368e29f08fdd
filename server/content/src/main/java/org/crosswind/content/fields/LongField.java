package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;

/** The fields too large for an int. All are 0 by default. */
public enum LongField implements Field {
  EXP,
  TOTAL_EXP,
  PERM_EXP;

  public static final ImmutableList<LongField> ALL = ImmutableList.copyOf(values());

  @Override
  public String key() {
    return Ascii.toLowerCase(name());
  }
}
