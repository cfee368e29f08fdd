package org.crosswind.game.monsters;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/**
 * What a monster does with things in its way or underfoot: the bits of will_apply, in their order.
 */
enum WillApply {
  PULLS_HANDLES,
  OPENS_CHESTS,
  BREAKS_EARTH_WALLS,
  BREAKS_DOORS,
  EATS;

  boolean isOf(GameObject monster) {
    return (monster.get(IntField.WILL_APPLY) >> ordinal() & 1) != 0;
  }
}
