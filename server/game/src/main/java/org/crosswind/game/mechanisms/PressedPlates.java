package org.crosswind.game.mechanisms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crosswind.world.GameObject;

/**
 * Checks each pressed button and pedestal once a tick, so that it comes up even if what was on it
 * was burnt, eaten or killed.
 */
public final class PressedPlates {
  private final Map<GameObject, Runnable> pressed = new LinkedHashMap<>();

  void watch(GameObject plate, Runnable onRelease) {
    pressed.put(plate, onRelease);
  }

  void forget(GameObject plate) {
    pressed.remove(plate);
  }

  public void tick() {
    var released = new ArrayList<Runnable>(0);
    pressed
        .entrySet()
        .removeIf(
            entry ->
                !entry.getKey().isInPlay()
                    || (!RestingObjects.presses(entry.getKey(), null)
                        && released.add(entry.getValue())));
    released.forEach(Runnable::run);
  }
}
