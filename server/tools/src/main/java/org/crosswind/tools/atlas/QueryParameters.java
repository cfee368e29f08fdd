package org.crosswind.tools.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;

/** The values after the question mark of a request. */
record QueryParameters(Map<String, String> values) {
  private static final int MAX_LENGTH = 4096;

  static QueryParameters parse(@Nullable String query) {
    if (query != null && query.length() > MAX_LENGTH) {
      throw new Failure("The address is over the limit of " + MAX_LENGTH + " characters.");
    }
    var values = new HashMap<String, String>();
    for (String pair : Splitter.on('&').split(Strings.nullToEmpty(query))) {
      int cut = pair.indexOf('=');
      if (cut > 0) {
        values.put(pair.substring(0, cut), URLDecoder.decode(pair.substring(cut + 1), UTF_8));
      }
    }
    return new QueryParameters(values);
  }

  String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new Failure("The address has no " + name + ".");
    }
    return value;
  }

  int number(String name, int min, int max) {
    Integer number = Ints.tryParse(text(name));
    if (number == null || number < min || number > max) {
      throw new Failure("The " + name + " must be a number from " + min + " to " + max + ".");
    }
    return number;
  }
}
