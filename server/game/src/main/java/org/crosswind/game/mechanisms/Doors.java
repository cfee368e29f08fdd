package org.crosswind.game.mechanisms;

import com.google.common.collect.ImmutableList;
import java.util.Objects;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Doors and locked doors. A door that is opened, picked or broken goes away on its turn, and the
 * doors of its kind beside it soon follow.
 */
public final class Doors implements ActiveBehaviour {
  /** Someone is turning a key in a door. */
  public record Unlocking(GameObject door, GameObject opener) {}

  private static final double OPENING_SPEED = 0.1;
  private static final double OPENING_DELAY = -0.2;
  private static final ImmutableList<Direction> SIDES =
      ImmutableList.of(Direction.NORTH, Direction.EAST, Direction.SOUTH, Direction.WEST);

  private final ObjectFactory objects;
  private final Remains remains;

  public Doors(ObjectFactory objects, Remains remains) {
    this.objects = objects;
    this.remains = remains;
  }

  @Override
  public void onTurn(GameObject self) {
    open(self);
  }

  /**
   * Takes the door away now, leaving its other_arch and what it held. Its traps go with it,
   * unsprung.
   */
  public void open(GameObject part) {
    GameObject door = part.head();
    Square square = door.square();
    if (square == null) {
      return;
    }
    for (Direction side : SIDES) {
      Square beside = square.next(side);
      GameObject next =
          beside == null
              ? null
              : beside.find(other -> other.head() != door && opensWith(other.head(), door));
      if (next != null) {
        next.head().setSpeedLeft(OPENING_DELAY);
        next.head().set(RealField.SPEED, OPENING_SPEED);
      }
    }
    remains.destroy(door);
    GameObject doorway = objects.create(door.get(TextField.OTHER_ARCH));
    if (doorway != null) {
      doorway.set(IntField.LEVEL, door.get(IntField.LEVEL));
      remains.place(doorway, square);
    }
  }

  private static boolean opensWith(GameObject other, GameObject door) {
    return other.type() == door.type()
        && (door.type() == ObjectType.DOOR
            || Objects.equals(KeyFields.code(other), KeyFields.code(door)));
  }
}
