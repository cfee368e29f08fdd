package org.crosswind.game.turns;

import org.crosswind.game.engine.Behaviour;
import org.crosswind.world.GameObject;

/**
 * A behaviour of event connectors that has a say in the turns of whatever holds one, as a script's
 * time event does.
 */
public interface TurnHook extends Behaviour {
  /** Whether the connector wants its holder to have turns, even if nothing else does. */
  boolean watchesTurns(GameObject connector);

  /** The holder's turn has come. Returning true takes the place of all it would have done. */
  boolean takesTurn(GameObject connector, GameObject holder);
}
