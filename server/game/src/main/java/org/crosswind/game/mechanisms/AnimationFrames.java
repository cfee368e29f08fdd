package org.crosswind.game.mechanisms;

import com.google.common.collect.Lists;
import java.util.List;
import org.crosswind.content.faces.Animation;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * Shows the state of a gate, button or lever by a frame of its animation. The frame becomes its
 * face, so that it is saved.
 */
final class AnimationFrames {
  private AnimationFrames() {}

  static int count(GameObject object) {
    Animation animation = object.animation();
    return animation == null ? 0 : animation.frames().size();
  }

  static List<GameObject> headAndParts(GameObject object) {
    return Lists.asList(object.head(), object.head().parts().toArray(GameObject[]::new));
  }

  static void show(GameObject object, int frame) {
    for (GameObject part : headAndParts(object)) {
      Animation animation = part.animation();
      if (animation != null && frame >= 0 && frame < animation.frames().size()) {
        part.setFace(animation.frames().get(frame));
      }
    }
  }

  static void show(GameObject object, boolean on) {
    show(object, on ? 1 : 0);
  }

  /** Shows the first frame for a direction, of an animation that goes round all eight. */
  static void point(GameObject object, Direction direction) {
    show(object, (direction.number() - 1) * count(object) / Direction.COMPASS.size());
  }
}
