package org.crosswind.tools;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as tools print them. */
public final class Decimals {
  private static final int DIGITS = 4;

  private Decimals() {}

  /** To four significant digits, or in whole numbers if there are more; never with an exponent. */
  public static String of(double number) {
    return Math.abs(number) >= 1000
        ? Long.toString(Math.round(number))
        : BigDecimal.valueOf(number)
            .round(new MathContext(DIGITS))
            .stripTrailingZeros()
            .toPlainString();
  }

  public static String percent(double share) {
    return of(100 * share) + "%";
  }
}
