package org.crosswind.content.maps;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The fields at the top of a map file. Keys we do not know are kept. */
public record MapHeader(ImmutableMap<String, String> fields) {
  /** The largest width and height. The largest stock map is 100 by 100. */
  public static final int MAX_SIDE = 1000;

  public static final int MAX_DARKNESS = 5;

  /** The header's whole numbers, with their upper limits. All are 0 by default. */
  public enum Figure {
    WIDTH(MAX_SIDE),
    HEIGHT(MAX_SIDE),
    ENTER_X(MAX_SIDE),
    ENTER_Y(MAX_SIDE),
    DIFFICULTY(10_000),
    DARKNESS(MAX_DARKNESS),
    RESET_TIMEOUT(Integer.MAX_VALUE),
    SWAP_TIME(Integer.MAX_VALUE),
    SHOPMIN(Integer.MAX_VALUE),
    SHOPMAX(Integer.MAX_VALUE);

    private final String key = Ascii.toLowerCase(name());
    private final int max;

    Figure(int max) {
      this.max = max;
    }
  }

  private static final ImmutableSet<String> SWITCHES =
      ImmutableSet.of("outdoor", "unique", "template", "nosmooth", "fixed_resettime");
  private static final ImmutableSet<String> BLOCKS = ImmutableSet.of("msg", "maplore");

  public int get(Figure figure) {
    return Integer.parseInt(fields.getOrDefault(figure.key, "0"));
  }

  /** The value of a key, or empty. */
  public String text(String key) {
    return fields.getOrDefault(key, "");
  }

  public MapHeader with(Figure figure, int value) {
    return new MapHeader(
        ImmutableMap.<String, String>builder()
            .putAll(fields)
            .put(figure.key, Integer.toString(value))
            .buildKeepingLast());
  }

  public int width() {
    return get(Figure.WIDTH);
  }

  public int height() {
    return get(Figure.HEIGHT);
  }

  public String name() {
    return text("name");
  }

  public boolean outdoor() {
    return text("outdoor").equals("1");
  }

  public boolean smoothed() {
    return !text("nosmooth").equals("1");
  }

  /** Whether the time to reset runs from loading, rather than from the last player leaving. */
  public boolean fixedResetTime() {
    return text("fixed_resettime").equals("1");
  }

  /** Maps of one group reset together. Empty for a map on its own. */
  public String resetGroup() {
    return text("reset_group");
  }

  /** The map joined on a side: 0 is north, then clockwise. Empty for none. */
  public String tilePath(int side) {
    return text("tile_path_" + (side + 1));
  }

  /** Reads a header, or reports why the file is not a map and returns null. */
  public static @Nullable MapHeader read(Lines lines) {
    Line opening = lines.next();
    if (opening == null || !opening.is("arch") || !opening.value().equalsIgnoreCase("map")) {
      lines
          .problems()
          .error(
              opening == null ? lines.start() : opening.source(),
              "a map must start with 'arch map'");
      return null;
    }
    var fields = new LinkedHashMap<String, String>();
    for (Line line; (line = nextField(lines, opening)) != null; ) {
      fields.put(line.key(), value(lines, line));
    }
    if (lines.hasSwallowed()) {
      return null;
    }
    var header = new MapHeader(ImmutableMap.copyOf(fields));
    if (header.width() == 0 || header.height() == 0) {
      lines.error(opening, "a map needs a width and a height");
      return null;
    }
    return header;
  }

  private static @Nullable Line nextField(Lines lines, Line opening) {
    if (!lines.atEnd()) {
      return lines.nextBefore("end", opening, "arch");
    }
    if (!lines.hasSwallowed()) {
      lines.neverClosed(opening, "end", "the rest of the file");
    }
    return null;
  }

  private static String value(Lines lines, Line line) {
    Figure figure = line.keyIn(Figure.class);
    if (figure != null) {
      return Integer.toString(lines.integer(line, 0, figure.max));
    }
    if (SWITCHES.contains(line.key())) {
      return Numbers.truth(line, lines.problems()) ? "1" : "0";
    }
    return BLOCKS.contains(line.key()) ? lines.block(line, "end" + line.key()) : line.value();
  }

  public void write(LineWriter out) {
    out.line("arch", "map");
    fields.forEach(
        (key, value) -> {
          if (BLOCKS.contains(key)) {
            out.block(key, value, "end" + key);
          } else {
            out.line(key, value);
          }
        });
    out.word("end");
  }
}
