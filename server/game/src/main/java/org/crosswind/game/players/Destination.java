package org.crosswind.game.players;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A square of a map that need not be loaded. Coordinates off the map mean its entrance. */
public record Destination(String path, int x, int y) {
  public static Destination entranceOf(String path) {
    return new Destination(path, -1, -1);
  }

  public static Destination of(Square square) {
    return new Destination(square.map().path(), square.x(), square.y());
  }

  /** Reads what {@link #toString} writes; null for anything else. */
  public static @Nullable Destination parse(String text) {
    List<String> parts = Splitter.on(' ').limit(3).splitToList(text.strip());
    Integer x = Ints.tryParse(parts.get(0));
    Integer y = parts.size() == 3 ? Ints.tryParse(parts.get(1)) : null;
    return x == null || y == null ? null : new Destination(parts.get(2), x, y);
  }

  /** The path comes last because it may hold spaces. */
  @Override
  public String toString() {
    return x + " " + y + " " + path;
  }
}
