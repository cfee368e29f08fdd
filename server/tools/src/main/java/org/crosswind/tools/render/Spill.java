package org.crosswind.tools.render;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.faces.Face;
import org.crosswind.world.Look;
import org.crosswind.world.Offset;
import org.crosswind.world.Sprite;

/**
 * Ground of a higher smooth level that laps onto a square. Its sheet has two rows of sixteen
 * pictures, one for each set of edges and of corners.
 *
 * @param edges 1 for west, 2 north, 4 east and 8 south
 * @param corners 1 for north-west, 2 north-east, 4 south-east and 8 south-west
 */
record Spill(int level, Face sheet, int edges, int corners) {
  /** Clockwise from the west, so an edge and the corner after it share a bit. */
  private static final ImmutableList<Offset> AROUND =
      ImmutableList.of(
          new Offset(-1, 0),
          new Offset(-1, -1),
          new Offset(0, -1),
          new Offset(1, -1),
          new Offset(1, 0),
          new Offset(1, 1),
          new Offset(0, 1),
          new Offset(-1, 1));

  private record Ground(int level, Face sheet) {}

  /** In the order they are drawn, the lowest level first. */
  static List<Spill> onto(Scene scene, Sprites sprites, int x, int y, int layer) {
    Look here = scene.look(x, y);
    if (!takesSpills(here, layer)) {
      return List.of();
    }
    var neighbours = new LinkedHashMap<Ground, Integer>();
    for (int i = 0; i < AROUND.size(); i++) {
      int sprite = scene.look(x + AROUND.get(i).dx(), y + AROUND.get(i).dy()).sprite(layer);
      int level = Sprite.smoothLevel(sprite);
      Face sheet = level > Sprite.smoothLevel(here.sprite(layer)) ? sprites.blendOf(sprite) : null;
      if (sheet != null) {
        neighbours.merge(new Ground(level, sheet), 1 << (i / 2 + i % 2 * 4), Integer::sum);
      }
    }
    return neighbours.entrySet().stream()
        .map(each -> of(each.getKey(), each.getValue() & 15, each.getValue() >> 4))
        .sorted(Comparator.comparingInt(Spill::level))
        .toList();
  }

  /** The picture of an edge includes the corners at both its ends. */
  private static Spill of(Ground ground, int edges, int corners) {
    return new Spill(
        ground.level, ground.sheet, edges, corners & ~(edges | edges >> 1 | edges << 3));
  }

  /** Level 0 is never lapped onto, but an empty layer above something is. */
  private static boolean takesSpills(Look look, int layer) {
    int sprite = look.sprite(layer);
    return sprite != 0
        ? Sprite.smoothLevel(sprite) != 0
        : IntStream.range(0, layer).anyMatch(lower -> look.sprite(lower) != 0);
  }
}
