package org.crosswind.content.config;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;

/**
 * Who may not play: lines of {@code name@address}. The first match decides, and a leading {@code ~}
 * makes it a pardon.
 */
public record Bans(List<Entry> entries) {
  /** One line of the file. The address matches any that contains it. */
  public record Entry(boolean pardon, String name, String address) {}

  /** A name may hold spaces, {@code #} and {@code @}, and so may the remark after the address. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?<pardon>~?+)(?<name>.*?)@\\h*+(?<address>[^@#\\h]*+)\\h*+(?<rest>#.*|[^@#]*+(?:#.*)?)",
          Pattern.DOTALL);

  private static final Pattern PART_OF_ADDRESS = Pattern.compile("[0-9.]*|[0-9a-f:]+");

  public static Bans read(Lines lines) {
    var entries = new ArrayList<Entry>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Matcher parts = FORM.matcher(lines.written());
      String name = parts.matches() ? CharMatcher.whitespace().trimFrom(parts.group("name")) : "";
      if (name.isEmpty()) {
        lines.error(line, "a line is name@address, with * for any");
        continue;
      }
      String given = parts.group("address");
      String address =
          given.equals("*")
              ? ""
              : requireNonNullElse(ConfigValues.address(given), Ascii.toLowerCase(given));
      if (PART_OF_ADDRESS.matcher(address).matches()) {
        ConfigValues.expectRemark(parts.group("rest"), line, lines);
        entries.add(new Entry(!parts.group("pardon").isEmpty(), name, address));
      } else {
        lines.error(
            line,
            "'"
                + given
                + "' can match nobody; write *, an IP address, or a part of one such as 10.1.");
      }
    }
    return new Bans(List.copyOf(entries));
  }

  public boolean bars(String name, String address) {
    return entries.stream()
        .filter(
            entry ->
                (entry.name.equals("*") || entry.name.equalsIgnoreCase(name))
                    && address.contains(entry.address))
        .findFirst()
        .map(entry -> !entry.pardon)
        .orElse(false);
  }
}
