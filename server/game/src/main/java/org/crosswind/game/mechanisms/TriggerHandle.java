package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** The trigger, a lever that springs back after a while. */
public final class TriggerHandle implements ActiveBehaviour {
  private final Connections connections;
  private final Sounds sounds;

  public TriggerHandle(Connections connections, Sounds sounds) {
    this.connections = connections;
    this.sounds = sounds;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    var trigger = new TriggerFields(self);
    if (trigger.isResetting()) {
      Player.tell(user, Tone.APPLY_FAILED, "The " + self.name() + " has not sprung back yet.");
    } else {
      Player.tell(user, Tone.APPLIED, "You work the " + self.name() + ".");
      sounds.play(Notice.SoundKind.GROUND, self, Direction.STAY, "turn handle");
      trigger.startReset();
      connections.toggle(self);
    }
    return true;
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.square() != null && new TriggerFields(self).advanceReset()) {
      AnimationFrames.show(self, 0);
      connections.toggle(self);
    }
  }
}
