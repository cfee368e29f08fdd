package org.crosswind.python;

import com.google.errorprone.annotations.Immutable;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.Square;

/** A square by its map's path, which need not be loaded. */
@Immutable
record Spot(String map, int x, int y) {
  private static final String WORLD = "/world/world_";
  private static final int TILE_SIZE = 50;

  static Spot of(Square square) {
    return new Spot(square.map().path(), square.x(), square.y());
  }

  static Spot world(int column, int row, int x, int y) {
    return new Spot(WORLD + column + "_" + row, x, y);
  }

  boolean isInWorld() {
    return map.startsWith(WORLD);
  }

  /** The x coordinate, which in the world counts across all of its tiles. */
  int east() {
    return x + tileOrigin(WORLD.length());
  }

  int south() {
    return y + tileOrigin(WORLD.length() + 4);
  }

  private int tileOrigin(int digits) {
    return isInWorld() ? TILE_SIZE * Integer.parseInt(map, digits, digits + 3, 10) : 0;
  }

  boolean isBetween(Spot northwest, Spot southeast) {
    return east() >= northwest.east()
        && east() <= southeast.east()
        && south() >= northwest.south()
        && south() <= southeast.south();
  }

  /** Whether the square is that near. Any part of a building counts as the spot of its head. */
  boolean isNear(Square square, int within) {
    return stepsTo(of(square)) <= within
        || (isInWorld()
            && square.hasExit()
            && stepsTo(of(square.find(ObjectType.EXIT).head().square())) == 0);
  }

  /** The distance to a spot on the same map, or anywhere in the world. */
  int stepsTo(Spot other) {
    return Math.max(Math.abs(east() - other.east()), Math.abs(south() - other.south()));
  }
}
