package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.Behaviour;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The behaviour of a connected object, which answers the signals on its connection. */
public interface Wired extends Behaviour {
  /** The connection was pushed, or released. */
  void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause);
}
