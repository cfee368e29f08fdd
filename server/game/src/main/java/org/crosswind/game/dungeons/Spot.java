package org.crosswind.game.dungeons;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.crosswind.world.Direction;

/** A square of a random map that is being planned. */
record Spot(int x, int y) {
  static final ImmutableList<Direction> STRAIGHT =
      ImmutableList.of(Direction.WEST, Direction.EAST, Direction.NORTH, Direction.SOUTH);

  Spot plus(int dx, int dy) {
    return new Spot(x + dx, y + dy);
  }

  Spot next(Direction way) {
    return plus(way.dx(), way.dy());
  }

  /** The eight neighbours, clockwise from north. */
  List<Spot> ring() {
    return Lists.transform(Direction.COMPASS, this::next);
  }
}
