package org.crosswind.content.text;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the form {@code word value}.
 *
 * @param word the first word as written
 * @param key the same in lower case
 */
public record Line(String word, String key, String value, Source source) {
  public boolean is(String wanted) {
    return key.equals(wanted);
  }

  public String text() {
    return value.isEmpty() ? word : word + " " + value;
  }

  /** The line without its remark, for a value that cannot hold a {@code #}, such as a number. */
  public Line withoutRemark() {
    int mark = value.indexOf('#');
    return mark < 0 ? this : withValue(value.substring(0, mark));
  }

  /** The same line with another value, which is trimmed. */
  public Line withValue(String other) {
    return new Line(word, key, CharMatcher.whitespace().trimFrom(other), source);
  }

  /** The value as a comma-separated list. */
  public List<String> list() {
    return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(value);
  }

  /** The constant that the key names, if any. */
  public <E extends Enum<E>> @Nullable E keyIn(Class<E> keys) {
    return Enums.getIfPresent(keys, Ascii.toUpperCase(key)).orNull();
  }
}
