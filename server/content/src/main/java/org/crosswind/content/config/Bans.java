package org.crosswind.content.config;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;

/**
 * Who may not play: lines of {@code name@address}. The first match decides, and a leading {@code ~}
 * makes it a pardon.
 */
public record Bans(List<Entry> entries) {
  /** One line of the file. The address matches any that contains it. */
  public record Entry(boolean pardon, String name, String address) {}

  public static Bans read(Lines lines) {
    var entries = new ArrayList<Entry>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      boolean pardon = line.text().startsWith("~");
      List<String> parts =
          Splitter.on('@')
              .limit(2)
              .trimResults()
              .splitToList(line.text().substring(pardon ? 1 : 0));
      if (parts.size() == 2) {
        entries.add(new Entry(pardon, parts.get(0), parts.get(1).equals("*") ? "" : parts.get(1)));
      } else {
        lines.error(line, "a line is name@address, with * for any");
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
