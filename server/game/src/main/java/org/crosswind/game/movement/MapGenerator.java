package org.crosswind.game.movement;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * Takes a player through an exit to a random map or a template map, whose path starts with /! or
 * /@.
 */
@Internal
public interface MapGenerator {
  Call<MapGenerator> CALL =
      new Call<>(
          (player, exit, closed, onArrival) ->
              player.tell(
                  Tone.APPLY_FAILED,
                  closed + " This server does not support random or template maps."));

  /**
   * Builds the map if need be, and sends the player there once it is ready.
   *
   * @param closed what to tell the player if the map cannot be built
   * @param onArrival to be run once the player is there
   */
  void enter(Player player, GameObject exit, String closed, Runnable onArrival);
}
