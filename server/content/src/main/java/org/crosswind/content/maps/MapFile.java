package org.crosswind.content.maps;

import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** A map's header and its objects, each square's from the bottom up. */
public record MapFile(MapHeader header, List<Blueprint> objects) {
  /**
   * Reads a map, or reports why the file is not one and returns null. Nor is it one if a block or
   * an object that is never closed has swallowed part of it.
   */
  public static @Nullable MapFile read(Lines lines, ObjectBinder binder) {
    MapHeader header = MapHeader.read(lines);
    if (header == null) {
      return null;
    }
    int width = header.width();
    int height = header.height();
    List<Blueprint> objects =
        binder.readAll(
            lines,
            (object, source) -> {
              int x = Ints.constrainToRange(object.x(), 0, width - 1);
              int y = Ints.constrainToRange(object.y(), 0, height - 1);
              if (x == object.x() && y == object.y()) {
                return object;
              }
              lines
                  .problems()
                  .warning(
                      source,
                      object.archetype().id()
                          + " at "
                          + object.x()
                          + ","
                          + object.y()
                          + " is off the map; it is moved to the edge");
              return object.at(x, y);
            });
    return lines.hasSwallowed() ? null : new MapFile(header, objects);
  }

  public String text() {
    var out = new LineWriter();
    header.write(out);
    objects.forEach(object -> ObjectWriter.write(object, out));
    return out.toString();
  }
}
