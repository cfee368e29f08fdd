package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One script from a file of several. Each starts with a line {@code ## NAME -> ENDING}, and what
 * comes before the first is put in front of them all.
 *
 * @param ending a regular expression to be found in the script's fault, or in "ends well"
 */
record ScriptCase(String name, String ending, String source) {
  static List<ScriptCase> readAll(String resource) throws IOException {
    String text =
        Resources.toString(
            ScriptCase.class.getResource("/org/crosswind/python/" + resource), UTF_8);
    List<String> parts = Splitter.on("\n## ").splitToList(text);
    return parts.stream().skip(1).map(part -> of(parts.get(0), part)).toList();
  }

  private static ScriptCase of(String prelude, String part) {
    int arrow = part.indexOf(" -> ");
    int end = part.indexOf('\n');
    return new ScriptCase(
        part.substring(0, arrow), part.substring(arrow + 4, end), prelude + part.substring(end));
  }

  static String endingOf(ScriptFault fault) {
    return fault == null ? "ends well" : fault.message();
  }

  boolean expects(ScriptFault fault) {
    return Pattern.compile(ending).matcher(endingOf(fault)).find();
  }
}
