package org.crosswind.game.spells;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.world.Direction;

/** A view of one square of a cone spell. */
final class ConeFields {
  private ConeFields() {}

  /** The direction in which it spreads. */
  static Direction heading(Attributes cone) {
    return Direction.of(cone.get(IntField.SP));
  }

  static void setHeading(MutableAttributes cone, Direction heading) {
    cone.set(IntField.SP, heading.number());
  }
}
