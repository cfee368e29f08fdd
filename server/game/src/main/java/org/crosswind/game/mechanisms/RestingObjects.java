package org.crosswind.game.mechanisms;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.CreatureFields;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The objects that rest on a button, pedestal or trapdoor. Only what lies above it in the pile
 * counts.
 */
final class RestingObjects {
  private RestingObjects() {}

  /** Everything above the object other than floors, from the bottom up. */
  static List<GameObject> above(GameObject base) {
    var above = new ArrayList<GameObject>();
    for (GameObject object = base.above(); object != null; object = object.above()) {
      if (!object.is(Flag.IS_FLOOR) && !Movement.passesAll(object)) {
        above.add(object);
      }
    }
    return above;
  }

  /** Everything above the object that falls when it opens, floors too, from the bottom up. */
  static List<GameObject> overHole(GameObject hole) {
    return Stream.iterate(hole.above(), Objects::nonNull, GameObject::above)
        .filter(object -> !Movement.passesAll(object))
        .toList();
  }

  /** Those above the object that touch it: whatever moves as its move_on says, or cannot move. */
  static List<GameObject> on(GameObject base) {
    List<GameObject> resting = above(base);
    resting.removeIf(
        object -> {
          int moves = object.head().get(IntField.MOVE_TYPE);
          return moves != 0 && (moves & base.get(IntField.MOVE_ON)) == 0;
        });
    return resting;
  }

  static long weight(List<GameObject> objects) {
    return objects.stream().mapToLong(GameObject::totalWeight).reduce(0, LongMath::saturatedAdd);
  }

  /**
   * A button is pressed by its weight or more, and a pedestal by what its slaying names.
   *
   * @param leaving not counted, because it is in mid-step
   */
  static boolean presses(GameObject plate, @Nullable GameObject leaving) {
    List<GameObject> resting = on(plate);
    resting.removeIf(object -> object.head() == leaving && object.square() != null);
    if (plate.type() == ObjectType.BUTTON || plate.type() == ObjectType.TRIGGER_BUTTON) {
      return weight(resting) >= plate.get(IntField.WEIGHT);
    }
    String wanted = new DetectorTerms(plate).wanted();
    return wanted != null
        && resting.stream()
            .map(GameObject::head)
            .anyMatch(
                object ->
                    wanted.equals(CreatureFields.race(object))
                        || (DetectorTerms.isPlayerOrKey(object, wanted)
                            && (plate.type() == ObjectType.PEDESTAL
                                || object.type() == ObjectType.PLAYER)));
  }
}
