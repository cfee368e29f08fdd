package org.crosswind.world;

import com.google.common.collect.ImmutableList;

/** The edges at which maps join, in the order of tile_path_1 to tile_path_4. */
public enum Side {
  NORTH,
  EAST,
  SOUTH,
  WEST;

  public static final ImmutableList<Side> ALL = ImmutableList.copyOf(values());

  public Side opposite() {
    return ALL.get((ordinal() + 2) % ALL.size());
  }

  /** Where the neighbour's first column lies, counted from the map's. */
  int originX(GameMap map, GameMap neighbour) {
    return this == EAST ? map.width() : this == WEST ? -neighbour.width() : 0;
  }

  int originY(GameMap map, GameMap neighbour) {
    return this == SOUTH ? map.height() : this == NORTH ? -neighbour.height() : 0;
  }
}
