package org.crosswind.game.mechanisms;

import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The handle (lever), which pushes and releases its connection by turns. With maxsp it shows the
 * opposite of its connection.
 */
public final class Handle implements Wired {
  private final Connections connections;
  private final Sounds sounds;

  public Handle(Connections connections, Sounds sounds) {
    this.connections = connections;
    this.sounds = sounds;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player.tell(user, Tone.APPLIED, "You work the " + self.name() + ".");
    sounds.play(Notice.SoundKind.ITEM, self, Direction.STAY, "turn handle");
    AnimationFrames.show(self, !new SwitchFields(self).isPushed());
    connections.toggle(self);
    return true;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    var lever = new SwitchFields(self);
    boolean on = pushed != lever.isInverted();
    lever.setPushed(on);
    AnimationFrames.show(self, on);
  }
}
