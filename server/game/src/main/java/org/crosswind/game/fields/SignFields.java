package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** A view of a sign or magic mouth, which may be limited to showing its message so many times. */
@Internal
public record SignFields(GameObject sign) {
  public boolean hasReadingsLeft() {
    return limit() == 0 || sign.get(IntField.LAST_EAT) < limit();
  }

  public void countReading() {
    if (limit() != 0) {
      sign.add(IntField.LAST_EAT, 1);
    }
  }

  private int limit() {
    return sign.get(IntField.FOOD);
  }
}
