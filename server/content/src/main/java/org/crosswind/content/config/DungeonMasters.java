package org.crosswind.content.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;

/**
 * Who may become a dungeon master: lines of {@code name:password:address}, where {@code *} matches
 * anything.
 */
public record DungeonMasters(List<Entry> entries) {
  /** One line of the file. */
  public record Entry(String name, String password, String address) {}

  private static final CharMatcher END_OF_ADDRESS =
      CharMatcher.whitespace().or(CharMatcher.is('#'));

  /** No report quotes the line, because any part of a mistyped one may be a password. */
  public static DungeonMasters read(Lines lines) {
    var entries = new ArrayList<Entry>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      List<String> parts = Splitter.on(':').limit(3).trimResults().splitToList(lines.written());
      if (parts.size() < 3 || parts.contains("")) {
        lines.error(line, "a line is name:password:address, with * for any");
        continue;
      }
      String given = Splitter.on(END_OF_ADDRESS).splitToList(parts.get(2)).get(0);
      String address = given.equals("*") ? given : ConfigValues.address(given);
      if (address == null) {
        lines.error(line, "what follows the second colon is neither * nor a whole IP address");
      } else {
        ConfigValues.expectRemark(parts.get(2).substring(given.length()), line, lines);
        entries.add(new Entry(parts.get(0), parts.get(1), address));
      }
    }
    return new DungeonMasters(List.copyOf(entries));
  }

  public boolean admits(String name, String password, String address) {
    return entries.stream()
        .anyMatch(
            entry ->
                (entry.name.equals("*") || entry.name.equalsIgnoreCase(name))
                    && (entry.password.equals("*")
                        || MessageDigest.isEqual(
                            entry.password.getBytes(UTF_8), password.getBytes(UTF_8)))
                    && (entry.address.equals("*") || entry.address.equals(address)));
  }
}
