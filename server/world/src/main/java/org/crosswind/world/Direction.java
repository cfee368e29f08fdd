package org.crosswind.world;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.EnumSet;

/** The eight ways to step, numbered 1 to 8 clockwise from north, and 0 for none. */
public enum Direction {
  STAY(0, 0),
  NORTH(0, -1),
  NORTHEAST(1, -1),
  EAST(1, 0),
  SOUTHEAST(1, 1),
  SOUTH(0, 1),
  SOUTHWEST(-1, 1),
  WEST(-1, 0),
  NORTHWEST(-1, -1);

  public static final ImmutableList<Direction> COMPASS =
      ImmutableList.copyOf(EnumSet.range(NORTH, NORTHWEST));

  private final int dx;
  private final int dy;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  /** Numbers beyond 8 go round the compass again. */
  public static Direction of(int number) {
    return number == 0 ? STAY : COMPASS.get(Math.floorMod(number - 1, 8));
  }

  public int number() {
    return ordinal();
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
}
