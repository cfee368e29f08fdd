package org.crosswind.world;

/** A distance in squares, east and south. */
public record Offset(int dx, int dy) {
  /** How many steps it takes. */
  public int steps() {
    return Math.max(Math.abs(dx), Math.abs(dy));
  }

  /** As the crow flies, rounded down. */
  public int distance() {
    return (int) Math.sqrt((double) dx * dx + (double) dy * dy);
  }

  /** The nearest of the eight directions. */
  public Direction direction() {
    return Direction.towards(dx, dy);
  }
}
