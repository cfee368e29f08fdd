package org.crosswind.content.text;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;

/** Makes foreign text safe for one line of a log or terminal. */
public final class Printable {
  private static final int MAX_LENGTH = 1000;
  private static final CharMatcher BREAKING =
      CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\u2028\u2029"));

  private Printable() {}

  public static String of(String text) {
    return BREAKING.replaceFrom(Ascii.truncate(text, MAX_LENGTH, "..."), '?');
  }
}
