package org.crosswind.content.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Source;

/**
 * A named part of the world, which maps join with their {@code region} field.
 *
 * @param jail a map path and two coordinates, or empty to use the parent's
 * @param fallback whether maps without a region belong here
 */
public record Region(
    String name,
    String parent,
    String longName,
    String message,
    String jail,
    boolean fallback,
    Source source) {
  public static List<Region> read(Lines lines) {
    var regions = new ArrayList<Region>();
    for (Line line = lines.next(); line != null && !line.is("nomore"); line = lines.next()) {
      if (line.is("region")) {
        regions.add(read(lines, line));
      } else {
        lines.unknown(line, "outside a region");
      }
    }
    return regions;
  }

  private static Region read(Lines lines, Line opening) {
    var text = new HashMap<String, String>();
    boolean fallback = false;
    for (Line line; (line = lines.nextBefore("end", opening, "region")) != null; ) {
      switch (line.key()) {
        case "parent", "longname" -> text.put(line.key(), line.value());
        case "jail" -> text.put(line.key(), String.join(" ", Lines.words(line.value())));
        case "msg" -> text.put("msg", lines.block(line, "endmsg"));
        case "fallback" -> fallback = Numbers.truth(line, lines.problems());
        default -> lines.unknown(line, "in a region");
      }
    }
    return new Region(
        opening.value(),
        text.getOrDefault("parent", ""),
        text.getOrDefault("longname", ""),
        text.getOrDefault("msg", ""),
        text.getOrDefault("jail", ""),
        fallback,
        opening.source());
  }

  public void write(LineWriter out) {
    out.line("region", name)
        .unless("", "parent", parent)
        .unless("", "longname", longName)
        .unless("", "jail", jail)
        .unless(0, "fallback", fallback ? 1 : 0)
        .optionalBlock("msg", message, "endmsg")
        .word("end");
  }
}
