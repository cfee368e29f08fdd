package org.crosswind.world;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Lists the squares around a square, across tiled maps. The order decides which square a rule finds
 * first and which roll of the dice each gets, so every method states its own. Squares off the world
 * are left out, and on a small map that is tiled to itself a square can come more than once.
 */
@Internal
public final class Neighbourhood {
  /** How many steps from the centre the clockwise lists go at most. */
  private static final int SPIRAL_STEPS = 3;

  private static final ImmutableList<Offset> SPIRAL =
      ImmutableList.sortedCopyOf(
          Comparator.comparingInt(Offset::steps).thenComparingDouble(Neighbourhood::angleFromNorth),
          offsets(SPIRAL_STEPS));

  private Neighbourhood() {}

  /** The offsets within so many steps, in the order of {@link #byRows}. */
  public static ImmutableList<Offset> offsets(int steps) {
    var offsets = ImmutableList.<Offset>builder();
    for (int dy = -steps; dy <= steps; dy++) {
      for (int dx = -steps; dx <= steps; dx++) {
        offsets.add(new Offset(dx, dy));
      }
    }
    return offsets.build();
  }

  /** The squares within so many steps, row by row from the north-west. */
  public static List<Square> byRows(Square centre, int steps) {
    return rectangle(centre, new Offset(-steps, -steps), new Offset(steps, steps));
  }

  /** The squares within so many steps, column by column from the north-west. */
  public static List<Square> byColumns(Square centre, int steps) {
    var squares = new ArrayList<Square>();
    for (int dx = -steps; dx <= steps; dx++) {
      for (int dy = -steps; dy <= steps; dy++) {
        add(squares, centre, dx, dy);
      }
    }
    return squares;
  }

  /** The squares from one corner to the other, both included, row by row. */
  public static List<Square> rectangle(Square centre, Offset northWest, Offset southEast) {
    var squares = new ArrayList<Square>();
    for (int dy = northWest.dy(); dy <= southEast.dy(); dy++) {
      for (int dx = northWest.dx(); dx <= southEast.dx(); dx++) {
        add(squares, centre, dx, dy);
      }
    }
    return squares;
  }

  /** The squares exactly so many steps away, row by row from the north-west. */
  public static List<Square> ring(Square centre, int steps) {
    var squares = new ArrayList<Square>(8 * steps + 1);
    for (int dy = -steps; dy <= steps; dy++) {
      for (int dx = -steps; dx <= steps; dx += Math.abs(dy) == steps ? 1 : 2 * steps) {
        add(squares, centre, dx, dy);
      }
    }
    return squares;
  }

  /** The eight squares beside the centre, clockwise from north. */
  public static List<Square> adjacent(Square centre) {
    return clockwiseFrom(centre, Direction.NORTH, Direction.COMPASS.size());
  }

  /** The centre and then each ring clockwise from north, up to three steps away. */
  public static List<Square> clockwise(Square centre, int steps) {
    return squaresAt(centre, SPIRAL.stream().takeWhile(offset -> offset.steps() <= steps));
  }

  /** The square at a place from 0 to 48 in the order of {@link #clockwise}, if there is one. */
  public static @Nullable Square clockwiseAt(Square centre, int place) {
    Offset offset = SPIRAL.get(place);
    return centre.relative(offset.dx(), offset.dy());
  }

  /** So many of the 49 squares of {@link #clockwise}, starting with the one in a direction. */
  public static List<Square> clockwiseFrom(Square centre, Direction first, int count) {
    return squaresAt(centre, SPIRAL.stream().skip(first.number()).limit(Math.max(0, count)));
  }

  /** The squares of {@link #clockwise} that are not behind something that blocks the view. */
  public static List<Square> clockwiseInSight(Square centre, int steps) {
    return squaresAt(
        centre,
        SPIRAL.stream().filter(offset -> offset.steps() <= steps && isInSight(centre, offset)));
  }

  /**
   * The wanted squares that take the fewest steps to walk to; empty if none is within so many.
   *
   * @param passable whether the walk may go on from a square; it may always leave the centre
   */
  public static List<Square> nearest(
      Square centre, int steps, Predicate<Square> passable, Predicate<Square> wanted) {
    var seen = new HashSet<>(Set.of(centre));
    List<Square> reached = List.of(centre);
    for (int distance = 0; distance <= steps; distance++) {
      List<Square> found = reached.stream().filter(wanted).toList();
      if (!found.isEmpty()) {
        return found;
      }
      reached =
          reached.stream()
              .filter(square -> square == centre || passable.test(square))
              .flatMap(square -> adjacent(square).stream())
              .filter(seen::add)
              .toList();
    }
    return List.of();
  }

  private static boolean isInSight(Square centre, Offset offset) {
    var nearer =
        new Offset(
            offset.dx() - Integer.signum(offset.dx()), offset.dy() - Integer.signum(offset.dy()));
    Square between = centre.relative(nearer.dx(), nearer.dy());
    return nearer.steps() == 0
        || (between != null && !between.blocksView() && isInSight(centre, nearer));
  }

  private static double angleFromNorth(Offset offset) {
    return (Math.atan2(offset.dx(), -offset.dy()) + 2 * Math.PI) % (2 * Math.PI);
  }

  private static void add(List<Square> squares, Square centre, int dx, int dy) {
    Square square = centre.relative(dx, dy);
    if (square != null) {
      squares.add(square);
    }
  }

  private static List<Square> squaresAt(Square centre, Stream<Offset> offsets) {
    return offsets
        .map(offset -> centre.relative(offset.dx(), offset.dy()))
        .filter(Objects::nonNull)
        .toList();
  }
}
