package org.crosswind.game.mechanisms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/**
 * Checks each pressed button and pedestal once a tick, so that it notices when a creature or
 * boulder on it is destroyed or leaves the game. It does not notice the loss of an item that has no
 * move_type.
 */
public final class PressedPlates {
  private record Load(List<GameObject> movers, Runnable onLoss) {}

  private final Map<GameObject, Load> pressed = new LinkedHashMap<>();

  void watch(GameObject plate, Runnable onLoss) {
    List<GameObject> movers = RestingObjects.on(plate);
    movers.removeIf(
        object -> (object.head().get(IntField.MOVE_TYPE) & plate.get(IntField.MOVE_OFF)) == 0);
    if (movers.isEmpty()) {
      forget(plate);
    } else {
      pressed.put(plate, new Load(movers, onLoss));
    }
  }

  void forget(GameObject plate) {
    pressed.remove(plate);
  }

  public void tick() {
    var lightened = new ArrayList<Runnable>(0);
    pressed
        .entrySet()
        .removeIf(
            entry ->
                !entry.getKey().isInPlay()
                    || (hasLost(entry.getKey(), entry.getValue())
                        && lightened.add(entry.getValue().onLoss())));
    lightened.forEach(Runnable::run);
  }

  private static boolean hasLost(GameObject plate, Load load) {
    return load.movers().stream().anyMatch(mover -> mover.square() != plate.square());
  }
}
