package org.crosswind.tools.edit;

import com.google.common.base.CharMatcher;

/**
 * One line of text.
 *
 * @param number its place in the original, from 1; 0 for a line that an edit made
 */
record Row(int number, String text) {
  static Row added(String text) {
    return new Row(0, text);
  }

  String indent() {
    return text.substring(
        0, text.length() - CharMatcher.whitespace().trimLeadingFrom(text).length());
  }
}
