package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The trigger button and trigger pedestal, which push when they go down, and release after a while
 * even if they stay down.
 */
public final class TriggerPlate implements ActiveBehaviour {
  private final Connections connections;
  private final PressedPlates pressed;

  public TriggerPlate(Connections connections, PressedPlates pressed) {
    this.connections = connections;
    this.pressed = pressed;
  }

  static boolean isTriggerPlate(GameObject object) {
    return object.type() == ObjectType.TRIGGER_BUTTON
        || object.type() == ObjectType.TRIGGER_PEDESTAL;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    settle(self, null);
  }

  @Override
  public void onMoveOff(GameObject self, GameObject mover) {
    settle(self, mover);
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.square() != null && new TriggerFields(self).advanceReset()) {
      connections.toggle(self);
    }
  }

  void settle(GameObject plate, @Nullable GameObject leaving) {
    boolean down =
        RestingObjects.presses(plate, leaving)
            && (plate.type() != ObjectType.TRIGGER_BUTTON || plate.get(IntField.WEIGHT) > 0);
    if (down && plate.get(IntField.MOVE_OFF) != 0) {
      pressed.watch(plate, () -> settle(plate, null));
    }
    var trigger = new TriggerFields(plate);
    if (down != trigger.isDown()) {
      trigger.setDown(down);
      AnimationFrames.show(plate, down);

      if (down && !trigger.isResetting()) {
        trigger.startReset();
        connections.toggle(plate);
      }
    }
  }
}
