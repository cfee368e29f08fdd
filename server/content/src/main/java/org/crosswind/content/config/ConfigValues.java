package org.crosswind.content.config;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values in configuration files, each of which may have a remark after it. A value that
 * cannot be understood is reported, and read as null.
 */
final class ConfigValues {
  private static final Pattern SPACED_REMARK = Pattern.compile("\\h#|^#(?:\\h|$)");
  private static final Pattern WHOLE_START = Pattern.compile("[+-]?\\d");
  private static final Pattern FACTOR_START = Pattern.compile("\\+?[.,]?\\d");

  private ConfigValues() {}

  static @Nullable Boolean onOrOff(Line line, Lines lines) {
    String word = Ascii.toLowerCase(line.withoutRemark().value());
    if (word.matches("true|false|on|off|yes|no") || Longs.tryParse(word) != null) {
      return Numbers.truth(line, lines.problems());
    }
    leaveOut(line, lines, "true or false");
    return null;
  }

  static @Nullable Integer whole(Line line, Lines lines, int min, int max) {
    if (WHOLE_START.matcher(line.value()).lookingAt()) {
      return lines.integer(line.withoutRemark(), min, max);
    }
    leaveOut(line, lines, "a whole number");
    return null;
  }

  static @Nullable Double factor(Line line, Lines lines) {
    if (FACTOR_START.matcher(line.value()).lookingAt()) {
      return Numbers.real(line.withoutRemark(), lines.problems());
    }
    leaveOut(line, lines, "a number from 0 up");
    return null;
  }

  static @Nullable String text(Line line, Lines lines) {
    String text = withoutSpacedRemark(line).value();
    if (text.isEmpty()) {
      leaveOut(line, lines, "a value");
      return null;
    }
    return text;
  }

  private static void leaveOut(Line line, Lines lines, String needed) {
    lines.error(
        line, line.word() + " needs " + needed + ", so '" + line.text() + "' changes nothing");
  }

  /** For a value that may hold a {@code #}, such as a file's name: a remark follows a space. */
  static Line withoutSpacedRemark(Line line) {
    Matcher remark = SPACED_REMARK.matcher(line.value());
    return remark.find() ? line.withValue(line.value().substring(0, remark.start())) : line;
  }

  /** The C server passes over whatever follows an address, which may be a second one. */
  static void expectRemark(String rest, Line line, Lines lines) {
    String words = CharMatcher.whitespace().trimFrom(rest);
    if (!words.isEmpty() && !words.startsWith("#")) {
      lines.warning(line, "what follows the address is passed over; start a remark with #");
    }
  }

  /** The names and numbers on the line of a table that was last read. */
  static List<String> tableWords(Lines lines, String separators) {
    String beforeRemark = Splitter.on('#').splitToList(lines.written()).get(0);
    return Lines.words(CharMatcher.anyOf(separators).replaceFrom(beforeRemark, ' '));
  }

  /** An IP address spelled as those of clients are. Anything else is null, and is not reported. */
  static @Nullable String address(String text) {
    String withoutZone = Splitter.on('%').splitToList(text).get(0);
    return InetAddresses.isInetAddress(withoutZone)
        ? InetAddresses.toAddrString(InetAddresses.forString(withoutZone))
        : null;
  }
}
