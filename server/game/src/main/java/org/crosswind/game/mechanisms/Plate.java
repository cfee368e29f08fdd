package org.crosswind.game.mechanisms;

import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * A button or pedestal. Its connection is pushed for as long as any plate on that connection is
 * pressed.
 */
public final class Plate implements Wired {
  private final Connections connections;
  private final PressedPlates pressed;
  private final Sounds sounds;

  public Plate(Connections connections, PressedPlates pressed, Sounds sounds) {
    this.connections = connections;
    this.pressed = pressed;
    this.sounds = sounds;
  }

  static boolean isPlate(GameObject object) {
    return object.type() == ObjectType.BUTTON || object.type() == ObjectType.PEDESTAL;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    click(self);
    settle(self, null);
  }

  @Override
  public void onMoveOff(GameObject self, GameObject mover) {
    click(self);
    settle(self, mover);
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    new SwitchFields(self).setPushed(pushed);
    AnimationFrames.show(self, pushed);
  }

  private void click(GameObject plate) {
    if (plate.type() == ObjectType.BUTTON) {
      sounds.play(Notice.SoundKind.GROUND, plate, Direction.STAY, "button click");
    }
  }

  /**
   * Works out whether any plate on the connection is pressed, and sends a signal if that has
   * changed.
   */
  void settle(GameObject plate, @Nullable GameObject leaving) {
    List<GameObject> group = Connections.circuitOf(plate).stream().filter(Plate::isPlate).toList();
    boolean before = new SwitchFields(plate).isPushed();
    boolean any = false;
    for (GameObject member : group) {
      boolean down = watch(member, leaving);
      new SwitchFields(member).setPushed(down);
      any |= down;
    }
    if (group.isEmpty()) {
      return;
    }
    // Only this plate takes the state of the whole group. Another that is up signals again when it
    // is next pressed, even if the connection was pushed all along.
    new SwitchFields(plate).setPushed(any);
    if (any != before) {
      AnimationFrames.show(plate, any);
      connections.send(plate, any);
    }
  }

  /** Tells whether the plate is pressed, and has it watched while it is. */
  boolean watch(GameObject plate, @Nullable GameObject leaving) {
    boolean down = RestingObjects.presses(plate, leaving);
    if (down) {
      pressed.watch(plate, () -> settle(plate, null));
    } else {
      pressed.forget(plate);
    }
    return down;
  }
}
