package org.crosswind.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the bit arithmetic of a view against the rules worked out square by square, on a walk over
 * changing, tiled maps.
 */
class LineOfSightPropertyTest {
  private record Shown(Look look, int dimness) {}

  private final Random random = new Random(7);

  @Test
  void aWalkerSeesByTheRulesAndEveryDifferenceIsTouched(@TempDir Path folder) {
    var props = new Props(folder);
    for (int round = 0; round < 12; round++) {
      int width = round == 0 ? 25 : 9 + random.nextInt(17);
      int height = round == 0 ? 25 : 9 + random.nextInt(17);
      var view = new Viewpoint(width, height);
      GameMap west = scatter(props, 70, 20);
      GameMap east = scatter(props, 10, 20);
      west.join(Side.EAST, east);
      east.join(Side.WEST, west);
      GameObject viewer = props.make("bag");
      Square at = west.square(62, 10);
      Shown[][] before = null;
      for (int step = 0; step < 60; step++) {
        Direction way = random.nextBoolean() ? Direction.STAY : Direction.of(random.nextInt(9));
        way = at.next(way) == null ? Direction.STAY : way;
        at = at.next(way);
        disturb(props, at, viewer);
        boolean changed = view.update(at, viewer, false);

        Shown[][] now = new Shown[height][width];
        int[][] expected = dimness(at, width, height, viewer);
        for (int y = 0; y < height; y++) {
          for (int x = 0; x < width; x++) {
            now[y][x] = new Shown(view.look(x, y), view.dimness(x, y));
            Square square = at.relative(x - width / 2, y - height / 2);
            assertThat(now[y][x])
                .isEqualTo(
                    new Shown(
                        square == null ? null : props.world.looks().of(square), expected[y][x]));
            int oldX = x + way.dx();
            int oldY = y + way.dy();
            if (before == null
                || oldX < 0
                || oldY < 0
                || oldX >= width
                || oldY >= height
                || !before[oldY][oldX].equals(now[y][x])) {
              assertThat(changed && (view.touched(y) >> x & 1) != 0).isTrue();
            }
          }
        }
        before = now;
      }
    }
  }

  private GameMap scatter(Props props, int width, int height) {
    var drawing = new StringBuilder();
    for (int i = 1; i <= width * height; i++) {
      int roll = random.nextInt(100);
      drawing.append(roll < 8 ? '#' : roll < 10 ? '*' : '.').append(i % width == 0 ? "\n" : "");
    }
    return props.map(drawing.toString());
  }

  /** Changes things nearby, now and then over two frames, of which the viewer misses one. */
  private void disturb(Props props, Square at, GameObject viewer) {
    do {
      Square square = at.relative(random.nextInt(21) - 10, random.nextInt(21) - 10);
      if (square != null && square.top() != square.bottom()) {
        square.top().destroy();
      } else if (square != null) {
        square.add(props.make(List.of("wall", "lamp", "gem").get(random.nextInt(3))));
      }
      props.world.redraw();
    } while (random.nextInt(8) == 0);
    if (random.nextInt(10) == 0) {
      at.map().setDarkness(Math.max(0, random.nextInt(8) - 2));
      viewer.set(Flag.XRAYS, random.nextInt(4) == 0);
    }
  }

  private static int[][] dimness(Square at, int width, int height, GameObject viewer) {
    var rules = new Rules(at, width, height, new HashMap<>());
    int[][] all = new int[height][width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int dx = x - width / 2;
        int dy = y - height / 2;
        boolean pierced = viewer.is(Flag.XRAYS) && Math.abs(dx) <= 2 && Math.abs(dy) <= 2;
        all[y][x] =
            pierced ? 0 : rules.isInSight(dx, dy) ? rules.darknessLevels(dx, dy) : Viewpoint.UNSEEN;
      }
    }
    return all;
  }

  private record Rules(Square at, int width, int height, Map<Offset, Boolean> shade) {
    boolean isInSight(int dx, int dy) {
      return !isShaded(dx, dy)
          || Direction.COMPASS.stream()
              .map(way -> new Offset(dx + way.dx(), dy + way.dy()))
              .anyMatch(next -> isInside(next) && !isShaded(next.dx(), next.dy()) && !isWall(next));
    }

    boolean isShaded(int dx, int dy) {
      var here = new Offset(dx, dy);
      if (!shade.containsKey(here)) {
        int x = dx - Integer.signum(dx);
        int y = dy - Integer.signum(dy);
        boolean shaded =
            Stream.of(new Offset(x, y), new Offset(x, dy), new Offset(dx, y))
                .filter(near -> near.steps() > 0 && !near.equals(here) && isInside(near))
                .filter(
                    near -> Math.abs(near.dx() * dy - near.dy() * dx) / Math.hypot(dx, dy) <= 0.5)
                .anyMatch(near -> isWall(near) || isShaded(near.dx(), near.dy()));
        shade.put(here, shaded);
      }
      return shade.get(here);
    }

    boolean isInside(Offset offset) {
      int x = offset.dx() + width / 2;
      int y = offset.dy() + height / 2;
      return x > 0 && y > 0 && x < width - 1 && y < height - 1;
    }

    boolean isWall(Offset offset) {
      Square square = at.relative(offset.dx(), offset.dy());
      return square == null || square.blocksView();
    }

    int darknessLevels(int dx, int dy) {
      int darkness = at.map().darkness();
      int darknessLevels =
          Viewpoint.UNSEEN - Math.max(0, 6 - darkness - Math.max(Math.abs(dx), Math.abs(dy)));
      for (int i = 0; i < 25; i++) {
        Square lamp = at.relative(dx + i % 5 - 2, dy + i / 5 - 2);
        darknessLevels -=
            lamp == null
                ? 0
                : Math.max(0, lamp.light() - (int) Math.hypot(i % 5 - 2, Math.floorDiv(i, 5) - 2));
      }
      return darkness == 0 ? 0 : Math.max(0, darknessLevels);
    }
  }
}
