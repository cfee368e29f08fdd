package org.crosswind.world;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.Internal;

/** The edges at which maps join, in the order of tile_path_1 to tile_path_4. */
public enum Side {
  NORTH(0),
  EAST(1),
  SOUTH(2),
  WEST(3);

  public static final ImmutableList<Side> ALL = ImmutableList.copyOf(values());

  private final int index;

  Side(int index) {
    this.index = index;
  }

  /** Which of the tile paths names the neighbour on this side, from 0. */
  @Internal
  public int index() {
    return index;
  }

  public Side opposite() {
    return ALL.get((index + 2) % ALL.size());
  }

  /** Where the neighbour's first column lies, counted from the map's. */
  int originX(GameMap map, GameMap neighbour) {
    return this == EAST ? map.width() : this == WEST ? -neighbour.width() : 0;
  }

  int originY(GameMap map, GameMap neighbour) {
    return this == SOUTH ? map.height() : this == NORTH ? -neighbour.height() : 0;
  }
}
