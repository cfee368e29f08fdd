package org.crosswind.game.skills;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.world.Direction;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/** The squares around one, ring by ring, each ring clockwise from north. */
final class Rings {
  private static final int WIDEST = 3;

  private static final List<Offset> SPIRAL =
      IntStream.rangeClosed(-WIDEST, WIDEST)
          .boxed()
          .flatMap(dx -> IntStream.rangeClosed(-WIDEST, WIDEST).mapToObj(dy -> new Offset(dx, dy)))
          .sorted(
              Comparator.comparingInt(Offset::steps)
                  .thenComparingDouble(
                      offset ->
                          (Math.atan2(offset.dx(), -offset.dy()) + 2 * Math.PI) % (2 * Math.PI)))
          .collect(ImmutableList.toImmutableList());

  private Rings() {}

  /** So many squares, starting with the neighbour in a direction. There are 49 in all. */
  static List<Square> from(Square centre, Direction first, int count) {
    return squares(centre, SPIRAL.stream().skip(first.number()).limit(Math.max(0, count)));
  }

  /** The squares within up to three steps. */
  static List<Square> within(Square centre, int steps) {
    return squares(centre, SPIRAL.stream().filter(offset -> offset.steps() <= steps));
  }

  /** The same, without those behind something that blocks the view. */
  static List<Square> inSight(Square centre, int steps) {
    return squares(
        centre,
        SPIRAL.stream().filter(offset -> offset.steps() <= steps && isClear(centre, offset)));
  }

  private static boolean isClear(Square centre, Offset offset) {
    var nearer =
        new Offset(
            offset.dx() - Integer.signum(offset.dx()), offset.dy() - Integer.signum(offset.dy()));
    Square between = centre.relative(nearer.dx(), nearer.dy());
    return nearer.steps() == 0
        || (between != null && !between.blocksView() && isClear(centre, nearer));
  }

  private static List<Square> squares(Square centre, Stream<Offset> offsets) {
    return offsets
        .map(offset -> centre.relative(offset.dx(), offset.dy()))
        .filter(Objects::nonNull)
        .toList();
  }
}
