package org.crosswind.game.missiles;

import org.crosswind.game.items.Preference;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.Direction;

/** A player's bowmode. The fixed directions are in compass order. */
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
    return compareTo(FIRENORTH) >= 0 && compareTo(FIRENW) <= 0
        ? Direction.COMPASS.get(ordinal() - FIRENORTH.ordinal())
        : wanted;
  }
}
