package org.crosswind.game.engine;

import org.crosswind.world.GameObject;

/** A behaviour whose objects take turns, as often as their speed allows. */
public interface ActiveBehaviour extends Behaviour {
  void onTurn(GameObject self);
}
