package org.crosswind.content.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.faces.FaceFile;
import org.crosswind.content.fields.Fields;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * An object as a file spells it, before any name in it is looked up.
 *
 * @param opening its {@code Object} or {@code arch} line
 * @param fields its other lines, a block of text counting as one
 * @param more whether it continues the multi-square object before it
 */
public record ObjectText(
    Line opening,
    List<Line> fields,
    List<ObjectText> inventory,
    List<FaceFile.Sequence> animations,
    boolean more) {
  /** How deep inventories may nest. */
  public static final int MAX_DEPTH = 64;

  public String name() {
    return opening.value();
  }

  /** Reads the rest of a file, as objects that start with the given word. */
  public static List<ObjectText> readAll(Lines lines, String openingKey) {
    var all = new ArrayList<ObjectText>();
    readEach(lines, openingKey, all::add);
    return all;
  }

  public static void readEach(Lines lines, String openingKey, Consumer<ObjectText> each) {
    boolean more = false;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is(openingKey)) {
        each.accept(read(lines, line, more, 0));
      } else if (!line.is("more")) {
        lines.unknown(line, "outside an object");
      }
      more = line.is("more");
    }
  }

  /** Reads one object, whose opening line has been read. */
  public static ObjectText read(Lines lines, Line opening) {
    return read(lines, opening, false, 0);
  }

  private static ObjectText read(Lines lines, Line opening, boolean more, int depth) {
    var fields = new ArrayList<Line>();
    var inventory = new ArrayList<ObjectText>();
    var animations = new ArrayList<FaceFile.Sequence>();
    boolean continues = more;
    for (Line line; (line = nextField(lines, opening, !inventory.isEmpty())) != null; ) {
      switch (line.key()) {
        case "arch" -> {
          if (depth < MAX_DEPTH) {
            inventory.add(read(lines, line, false, depth + 1));
          } else {
            lines.error(
                line,
                "inventories nest deeper than the limit of "
                    + MAX_DEPTH
                    + "; this object is left out");
            skip(lines);
          }
        }
        case "more" -> continues = true;
        case "anim" -> {
          String name = line.value().isEmpty() ? opening.value() : line.value();
          animations.add(FaceFile.readSequence(lines, line, name));
          fields.add(new Line("animation", "animation", name, line.source()));
        }
        default -> fields.add(withBlock(lines, line));
      }
    }
    return new ObjectText(opening, fields, inventory, animations, continues);
  }

  /**
   * The next line of an object, or null at its end. An {@code arch} that is still open at the end
   * of the file has taken all the objects after it as its inventory.
   */
  private static @Nullable Line nextField(Lines lines, Line opening, boolean holdsObjects) {
    if (holdsObjects && opening.is("arch") && lines.atEnd()) {
      lines.neverClosed(opening, "end", "the objects after it as its inventory");
      return null;
    }
    return lines.nextBefore("end", opening, "object");
  }

  private static Line withBlock(Lines lines, Line line) {
    boolean opensBlock =
        line.value().isEmpty()
            && Fields.find(line.key()) instanceof TextField text
            && text.isBlock();
    return opensBlock
        ? new Line(line.word(), line.key(), lines.block(line, "end" + line.key()), line.source())
        : line;
  }

  private static void skip(Lines lines) {
    int open = 1;
    for (Line line; open > 0 && (line = lines.next()) != null; ) {
      Line whole = withBlock(lines, line);
      open += whole.is("arch") ? 1 : whole.is("end") ? -1 : 0;
    }
  }
}
