package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** A view of a lamp or torch, which names its reused fields for what they mean. */
@Internal
public record LampFields(GameObject lamp) {
  public boolean isLit() {
    return lamp.get(IntField.GLOW_RADIUS) > 0;
  }

  /** Never less than 0. */
  public int fuel() {
    return Math.max(0, lamp.get(IntField.FOOD));
  }

  public void setFuel(int fuel) {
    lamp.set(IntField.FOOD, fuel);
  }
}
