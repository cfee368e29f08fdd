package org.crosswind.content.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Map;

/** Writes what {@link Lines} reads. */
public final class LineWriter {
  private final StringBuilder text = new StringBuilder();

  public LineWriter word(String word) {
    text.append(word).append('\n');
    return this;
  }

  public LineWriter line(String key, Object value) {
    String shown = value.toString();
    return word(shown.isEmpty() ? key : key + " " + shown);
  }

  /** Writes the line unless the value is the one a reader assumes without it. */
  public LineWriter unless(Object assumed, String key, Object value) {
    return value.equals(assumed) ? this : line(key, value);
  }

  /** Writes a comma-separated list, unless it is empty. */
  public LineWriter list(String key, List<?> items) {
    return unless("", key, items.stream().map(Object::toString).collect(joining(",")));
  }

  /** Writes a line for each value, keyed by its constant's name. */
  public LineWriter each(String indent, Map<? extends Enum<?>, ?> values) {
    values.forEach((key, value) -> line(indent + Ascii.toLowerCase(key.name()), value));
    return this;
  }

  /** Writes free text. A line that would close the block early gets a backslash. */
  public LineWriter block(String opening, String body, String closing) {
    word(opening);
    body.lines().forEach(line -> word(Lines.looksLike(closing, line) ? escaped(line) : line));
    return word(closing);
  }

  public LineWriter optionalBlock(String opening, String body, String closing) {
    return body.isEmpty() ? this : block(opening, body, closing);
  }

  private static String escaped(String line) {
    int start = CharMatcher.whitespace().negate().indexIn(line);
    return line.substring(0, start) + "\\" + line.substring(start);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
