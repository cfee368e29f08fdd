package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.world.GameObject;

/** A view of the timer of a timed gate. {@link GateFields} has the rest of the gate. */
record TimedGateFields(GameObject gate) {
  /** Sets the gate moving as its archetype does, and the wait to its full length. */
  void restart() {
    gate.set(RealField.SPEED, gate.archetype().get(RealField.SPEED));
    new GateFields(gate).copyDirectionFrom(gate.archetype());
    gate.set(IntField.SP, 1);
    gate.set(IntField.HP, gate.get(IntField.MAXHP));
  }

  /** Whether it is still on its way out, which comes before the wait and the way back. */
  boolean isOutward() {
    return gate.get(IntField.SP) != 0;
  }

  void endOutward() {
    gate.set(IntField.SP, 0);
  }

  /** Spends a turn waiting, and tells whether there was any of the wait left. */
  boolean waitOneTurn() {
    boolean waiting = gate.get(IntField.HP) > 1;
    if (waiting) {
      gate.add(IntField.HP, -1);
    }
    return waiting;
  }
}
