package org.crosswind.game.characters;

import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The savebed (bed to reality): applying it logs the player out, and makes it the place where the
 * character wakes.
 */
public final class Savebed implements Behaviour {
  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player != null) {
      player.setBed(Destination.of(player.square()));
      player.tell(Tone.SAVING, "You lie down and drift off. This is now your bed.");
      player.leave(Player.Parting.RESTED);
    }
    return player != null;
  }
}
