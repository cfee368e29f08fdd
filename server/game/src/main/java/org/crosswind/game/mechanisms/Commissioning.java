package org.crosswind.game.mechanisms;

import com.google.common.collect.Multimaps;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Sets the buttons, gates and other mechanisms of a newly loaded map to the state that its layout
 * implies.
 */
public final class Commissioning {
  private final Plate plates;
  private final TriggerPlate triggerPlates;

  public Commissioning(Plate plates, TriggerPlate triggerPlates) {
    this.plates = plates;
    this.triggerPlates = triggerPlates;
  }

  /**
   * @param fresh the objects from the map's file. The others were saved in the right state, so only
   *     their pressed buttons are looked for.
   */
  public void start(GameMap map, List<GameObject> fresh) {

    List<GameObject> wired =
        fresh.stream().filter(object -> object.get(IntField.CONNECTED) != 0).toList();
    // The connection that the file names last goes first, and is set off by its last plate.
    var circuits = Multimaps.index(wired, object -> object.get(IntField.CONNECTED));
    for (int number : circuits.keySet().asList().reverse()) {
      circuits.get(number).reverse().stream()
          .filter(object -> Plate.isPlate(object) && object.square() != null)
          .findFirst()
          .ifPresent(plate -> plates.settle(plate, null));
    }
    wired.stream()
        .filter(object -> object.type() == ObjectType.TIMED_GATE)
        .forEach(gate -> new GateFields(gate).stop());
    for (Square square : map.squares()) {
      for (GameObject object :
          square.triggeringMoves() == 0 ? List.<GameObject>of() : square.objects()) {
        if (Plate.isPlate(object)) {
          plates.watch(object, null);
        } else if (TriggerPlate.isTriggerPlate(object)) {
          triggerPlates.settle(object, null);
        }
      }
    }
  }
}
