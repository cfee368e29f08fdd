package org.crosswind.game.movement;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;

/** Fires whatever range attack a player has readied: a bow, spell, wand or skill. */
@Internal
public interface RangeAttack {
  Call<RangeAttack> CALL = new Call<>((player, direction) -> false);

  /** Returns false if the player has nothing ready. */
  boolean fire(Player player, Direction direction);
}
