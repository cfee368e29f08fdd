package org.crosswind.world;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.EnumSet;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;

/** The eight ways to step, numbered 1 to 8 clockwise from north, and 0 for none. */
public enum Direction {
  STAY(0, 0, 0),
  NORTH(1, 0, -1),
  NORTHEAST(2, 1, -1),
  EAST(3, 1, 0),
  SOUTHEAST(4, 1, 1),
  SOUTH(5, 0, 1),
  SOUTHWEST(6, -1, 1),
  WEST(7, -1, 0),
  NORTHWEST(8, -1, -1);

  public static final ImmutableList<Direction> COMPASS =
      ImmutableList.copyOf(EnumSet.range(NORTH, NORTHWEST));

  private static final ImmutableList<Direction> BY_SIGNS =
      ImmutableList.of(NORTHWEST, NORTH, NORTHEAST, WEST, STAY, EAST, SOUTHWEST, SOUTH, SOUTHEAST);

  private final int number;
  private final int dx;
  private final int dy;

  Direction(int number, int dx, int dy) {
    this.number = number;
    this.dx = dx;
    this.dy = dy;
  }

  /** Numbers beyond 8 go round the compass again. */
  public static Direction of(int number) {
    return number == 0 ? STAY : COMPASS.get(Math.floorMod(number - 1, 8));
  }

  /** The way that an object is heading: its direction field. */
  @Internal
  public static Direction headingOf(Attributes object) {
    return of(object.get(IntField.DIRECTION));
  }

  public int number() {
    return number;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }

  /** Turned clockwise by eighths of a circle. */
  public Direction turn(int eighths) {
    return this == STAY ? STAY : COMPASS.get(Math.floorMod(number() - 1 + eighths, 8));
  }

  public String title() {
    return Ascii.toLowerCase(name());
  }

  public Direction opposite() {
    return turn(4);
  }

  /** The direction nearest to that of a point so far east and south. */
  public static Direction towards(int dx, int dy) {
    // 2.42 is about the tangent of 67.5 degrees, halfway from a diagonal to an axis.
    int east = 242L * Math.abs(dx) < 100L * Math.abs(dy) ? 0 : Integer.signum(dx);
    int south = 242L * Math.abs(dy) < 100L * Math.abs(dx) ? 0 : Integer.signum(dy);
    return BY_SIGNS.get(3 * (south + 1) + east + 1);
  }
}
