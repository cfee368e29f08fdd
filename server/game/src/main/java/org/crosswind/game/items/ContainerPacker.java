package org.crosswind.game.items;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** Puts items into a container for a player. */
@Internal
public interface ContainerPacker {
  Call<ContainerPacker> CALL = new Call<>((player, container, item, count) -> false);

  /**
   * @param count how many of the stack, or 0 for all
   * @return false if the container is no place for items, in which case nothing has happened
   */
  boolean put(Player player, GameObject container, GameObject item, int count);
}
