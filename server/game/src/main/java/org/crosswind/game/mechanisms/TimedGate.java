package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The timed gate, which any signal opens and which shuts by itself after maxhp turns. Its sp is set
 * while it opens, and its hp counts the wait down.
 */
public final class TimedGate implements Wired, ActiveBehaviour {
  private final Gate gate;

  public TimedGate(Gate gate) {
    this.gate = gate;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    self.set(RealField.SPEED, self.archetype().get(RealField.SPEED));
    self.set(IntField.VALUE, self.archetype().get(IntField.VALUE));
    self.set(IntField.SP, 1);
    self.set(IntField.HP, self.get(IntField.MAXHP));
  }

  @Override
  public void onTurn(GameObject self) {
    boolean outward = self.get(IntField.SP) != 0;
    if (self.square() == null) {
      return;
    }
    if (!outward && self.get(IntField.HP) > 1) {
      self.add(IntField.HP, -1);
      return;
    }
    var shutter = new GateFields(self);
    boolean opening = shutter.isOpening();
    gate.onTurn(self);
    if (shutter.isOpening() != opening) {
      self.set(IntField.SP, 0);
      if (!outward) {
        shutter.stop();
      }
    }
  }
}
