package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.Behaviour;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A behaviour whose objects answer their connection. */
public interface Wired extends Behaviour {
  /** The connection was pushed, or released. */
  void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause);
}
