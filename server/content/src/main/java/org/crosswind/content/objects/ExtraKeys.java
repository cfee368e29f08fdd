package org.crosswind.content.objects;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import org.crosswind.content.fields.Fields;

/**
 * How the key of an object's extra text is written. A script may choose any key, and one that means
 * something else to a reader, such as {@code end}, gets a backslash before it.
 */
final class ExtraKeys {
  private static final char ESCAPE = '\\';

  /** The words that an object's lines can start with, apart from its fields. */
  private static final ImmutableSet<String> RESERVED =
      ImmutableSet.of(
          "anim",
          "animation",
          "arch",
          "artifact",
          "carrying",
          "editor_folder",
          "elevation",
          "end",
          "face",
          "more",
          "object",
          "slow_move",
          "speed_left",
          "x",
          "y");

  private ExtraKeys() {}

  private static boolean isReserved(String key) {
    String word = Ascii.toLowerCase(CharMatcher.is(ESCAPE).trimLeadingFrom(key));
    return RESERVED.contains(word) || word.startsWith("#") || Fields.find(word) != null;
  }

  static String write(String key) {
    return isReserved(key) ? ESCAPE + key : key;
  }

  static String read(String word) {
    return word.length() > 1 && word.charAt(0) == ESCAPE && isReserved(word)
        ? word.substring(1)
        : word;
  }
}
