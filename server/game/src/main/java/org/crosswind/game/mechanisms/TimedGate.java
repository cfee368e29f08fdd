package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The timed gate, which any signal opens and which shuts by itself after maxhp turns. */
public final class TimedGate implements Wired, ActiveBehaviour {
  private final Gate gate;

  public TimedGate(Gate gate) {
    this.gate = gate;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    new TimedGateFields(self).restart();
  }

  @Override
  public void onTurn(GameObject self) {
    var timer = new TimedGateFields(self);
    boolean outward = timer.isOutward();
    if (self.square() == null || (!outward && timer.waitOneTurn())) {
      return;
    }
    var fields = new GateFields(self);
    boolean opening = fields.isOpening();
    gate.onTurn(self);
    if (fields.isOpening() != opening) {
      timer.endOutward();
      if (!outward) {
        fields.stop();
      }
    }
  }
}
