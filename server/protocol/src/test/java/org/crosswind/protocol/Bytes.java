package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes out the packets that tests expect. In the result, each character stands for one byte. */
public final class Bytes {
  private static final Pattern HEX = Pattern.compile("<([^>]*)>");

  private Bytes() {}

  /**
   * Text stands for itself, and what is between angle brackets is hexadecimal, in which white space
   * does not count: {@code bytes("comc <0007 %08x>", time)}.
   *
   * @param values for the format's fields, such as tags, which differ from run to run
   */
  @SuppressWarnings("AnnotateFormatMethod") // some formats are put together from parts
  public static String bytes(String format, Object... values) {
    return HEX.matcher(format.formatted(values))
        .replaceAll(
            digits ->
                Matcher.quoteReplacement(
                    new String(
                        HexFormat.of().parseHex(digits.group(1).replaceAll("\\s", "")),
                        ISO_8859_1)));
  }
}
