package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.world.GameObject;

/**
 * The trigger altar, which takes a sacrifice again after a while. It pushes when paid and releases
 * when it resets; with last_sp it signals only when paid, pushing and releasing by turns, and the
 * sign of last_sp says which is next.
 */
public final class TriggerAltar implements ActiveBehaviour {
  private final Connections connections;
  private final Herald herald;

  public TriggerAltar(Connections connections, Herald herald) {
    this.connections = connections;
    this.herald = herald;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject offering, GameObject giver) {
    GameObject altar = self.head();
    var trigger = new TriggerFields(altar);
    if (!trigger.isResetting() && new Sacrifice(altar).take(offering)) {
      herald.tellMap(altar, Herald.ALTAR, altar.get(TextField.MSG));
      trigger.startReset();
      connections.send(altar, trigger.takeNextSignal());
    }
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.square() != null && new TriggerFields(self).advanceReset()) {
      AnimationFrames.show(self, 0);
      if (!new TriggerFields(self).alternates()) {
        connections.send(self, false);
      }
      new SwitchFields(self).setPushed(false);
    }
  }
}
