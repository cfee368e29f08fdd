package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** A view of a director, spinner or firewall, which names its reused fields for what they mean. */
record DirectorFields(GameObject object) {
  /** Where a director points. */
  Direction heading() {
    return Direction.of(object.get(IntField.SP));
  }

  void setHeading(Direction heading) {
    object.set(IntField.SP, heading.number());
  }

  /** How many eighths of a circle a director or firewall turns clockwise on each signal. */
  int turnPerSignal() {
    return object.get(IntField.MAXSP);
  }

  /** How many eighths of a circle a spinner turns what flies over it anticlockwise. */
  int spin() {
    return object.get(IntField.SP);
  }
}
