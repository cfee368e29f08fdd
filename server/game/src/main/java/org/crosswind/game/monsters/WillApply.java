package org.crosswind.game.monsters;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** What a monster does with things in its way or underfoot: the bits of will_apply. */
enum WillApply {
  PULLS_HANDLES(1),
  OPENS_CHESTS(2),
  BREAKS_EARTH_WALLS(4),
  BREAKS_DOORS(8),
  EATS(16);

  private final int bit;

  WillApply(int bit) {
    this.bit = bit;
  }

  boolean isOf(GameObject monster) {
    return (monster.get(IntField.WILL_APPLY) & bit) != 0;
  }
}
