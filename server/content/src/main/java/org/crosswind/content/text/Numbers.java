package org.crosswind.content.text;

import com.google.common.base.Ascii;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers in content files. Like the C server, a number is read as far as it makes sense. */
public final class Numbers {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
  private static final int MAX_DIGITS = 40;

  private Numbers() {}

  public static long whole(Line line, long min, long max, Problems problems) {
    Long clean = Longs.tryParse(line.value());
    if (clean != null && clean >= min && clean <= max) {
      return clean;
    }
    var number = new BigDecimal(leading(WHOLE, line, line.value(), "a whole number", problems));
    var bounded = number.max(BigDecimal.valueOf(min)).min(BigDecimal.valueOf(max));
    if (bounded.compareTo(number) != 0) {
      problems.warning(
          line.source(),
          line.word()
              + " must be from "
              + min
              + " to "
              + max
              + "; "
              + line.value()
              + " is read as "
              + bounded);
    }
    return bounded.longValue();
  }

  /** Takes a decimal comma for a point. */
  public static double real(Line line, Problems problems) {
    return Double.parseDouble(
        leading(REAL, line, line.value().replace(',', '.'), "a number", problems));
  }

  /** Takes 1, true, on and yes, and their opposites. */
  public static boolean truth(Line line, Problems problems) {
    return switch (Ascii.toLowerCase(line.withoutRemark().value())) {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> whole(line, Long.MIN_VALUE, Long.MAX_VALUE, problems) != 0;
    };
  }

  /** The shortest plain decimal that reads back as the same number. */
  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static String leading(
      Pattern form, Line line, String text, String kind, Problems problems) {
    Matcher match = form.matcher(text).region(0, Math.min(text.length(), MAX_DIGITS));
    String number = match.lookingAt() ? match.group() : "0";
    String rest = text.startsWith(number) ? text.substring(number.length()).strip() : "?";
    if (!rest.isEmpty() && !rest.startsWith("#") && !rest.matches("\\.0*")) {
      problems.warning(
          line.source(),
          line.word() + " needs " + kind + "; '" + line.value() + "' is read as " + number);
    }
    return number;
  }
}
