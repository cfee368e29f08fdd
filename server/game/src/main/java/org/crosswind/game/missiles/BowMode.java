package org.crosswind.game.missiles;

import org.crosswind.game.items.Preference;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.Direction;

/** A player's bowmode. Eight of the modes always fire in one direction. */
public enum BowMode {
  NORMAL,
  THREEWIDE,
  SPREADSHOT,
  FIRENORTH,
  FIRENE,
  FIREEAST,
  FIRESE,
  FIRESOUTH,
  FIRESW,
  FIREWEST,
  FIRENW,
  BESTARROW;

  public static final Preference<BowMode> CHOICE =
      new Preference<>(SheetKeys.BOWMODE.name(), NORMAL);

  /** Where the arrow goes when the player fires some way. */
  Direction aim(Direction wanted) {
    return switch (this) {
      case FIRENORTH -> Direction.NORTH;
      case FIRENE -> Direction.NORTHEAST;
      case FIREEAST -> Direction.EAST;
      case FIRESE -> Direction.SOUTHEAST;
      case FIRESOUTH -> Direction.SOUTH;
      case FIRESW -> Direction.SOUTHWEST;
      case FIREWEST -> Direction.WEST;
      case FIRENW -> Direction.NORTHWEST;
      case NORMAL, THREEWIDE, SPREADSHOT, BESTARROW -> wanted;
    };
  }
}
