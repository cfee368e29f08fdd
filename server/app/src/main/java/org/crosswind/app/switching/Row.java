package org.crosswind.app.switching;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.util.List;
import org.crosswind.content.text.Source;

/** A line of one of the C server's tables, without the space around it. */
record Row(String text, Source source) {
  boolean isComment() {
    return text.startsWith("#");
  }

  /**
   * @param form how the row should look, with as many colons as it needs at least
   */
  List<String> fields(String form) throws Unusable {
    List<String> fields = Splitter.on(':').splitToList(text);
    if (fields.size() < Splitter.on(':').splitToList(form).size()) {
      throw new Unusable(source, "expected " + form);
    }
    return fields;
  }

  /** The first field. A row that has no other is not shown, since it may hold a password. */
  String name() {
    int colon = text.indexOf(':');
    return colon < 0 ? "line " + source.line() : text.substring(0, colon).strip();
  }

  static long number(String text, Source source) throws Unusable {
    Long number = Longs.tryParse(text.strip());
    if (number == null) {
      throw new Unusable(source, "'" + text + "' is not a whole number");
    }
    return number;
  }
}
