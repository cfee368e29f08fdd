package org.crosswind.world;

/** A distance in squares, east and south. */
public record Offset(int dx, int dy) {
  /** How many steps it takes. */
  public int steps() {
    return Math.max(Math.abs(dx), Math.abs(dy));
  }
}
