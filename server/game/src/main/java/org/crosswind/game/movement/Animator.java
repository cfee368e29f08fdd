package org.crosswind.game.movement;

import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Sprite;

/** Steps objects through their animations, for those that clients do not animate themselves. */
public final class Animator {
  private static final class Progress {
    int frame;
    int ticks;
    Direction facing;

    Progress(GameObject object) {
      frame = Math.max(0, object.get(IntField.STATE));
      facing = Direction.headingOf(object);
    }
  }

  /** Whether the object lies in view and its picture changes with time. */
  public static boolean runsByItself(GameObject object) {
    Animation animation = object.animation();
    return animation != null
        && animation.frames().size() > 1
        && object.square() != null
        && object.head() == object
        && !Sprite.isAnimatedByClient(object)
        && object.type() != ObjectType.PLAYER
        && (object.get(IntField.ANIM_SPEED) > 0 || object.is(Flag.IS_ANIMATED));
  }

  private static Progress progress(GameObject object) {
    Progress progress = object.role(Progress.class);
    return progress != null ? progress : object.role(Progress.class, () -> new Progress(object));
  }

  /**
   * An object with an anim_speed shows a frame every so many ticks; any other, one for each of its
   * turns.
   *
   * @param turn whether the object acts in this tick
   */
  public void tick(GameObject object, boolean turn) {
    int ticksPerFrame = object.get(IntField.ANIM_SPEED);
    if ((ticksPerFrame > 0 || (ticksPerFrame == 0 && turn)) && runsByItself(object)) {
      Progress progress = progress(object);
      if (++progress.ticks >= ticksPerFrame) {
        progress.ticks = 0;
        advance(object, object.is(Flag.MONSTER) ? progress.facing : Direction.headingOf(object));
      }
    }
  }

  /** Shows the next frame for a direction. */
  public void advance(GameObject object, Direction facing) {
    Progress progress = progress(object);
    progress.frame = (progress.frame + 1) & Integer.MAX_VALUE;
    face(object, facing);
  }

  /** Turns the object's picture to a direction. */
  public void face(GameObject object, Direction facing) {
    Progress progress = progress(object);
    progress.facing = facing;
    show(object, progress);
    for (int i = 0; i < object.parts().size(); i++) {
      show(object.parts().get(i), progress);
    }
  }

  private static void show(GameObject object, Progress progress) {
    Animation animation = object.animation();
    if (animation == null || animation.frames().isEmpty()) {
      return;
    }
    // With no facings of its own, a turnable object has a frame for standing still and one for each
    // direction.
    boolean nine =
        animation.facings() == 1 && object.is(Flag.IS_TURNABLE) && animation.frames().size() >= 9;
    int facings = nine ? 9 : animation.facings();
    int perFacing = Math.max(1, animation.frames().size() / facings);
    int facing =
        nine ? progress.facing.number() : Math.max(0, progress.facing.number() - 1) * facings / 8;
    object.showFrame(
        animation
            .frames()
            .get(
                Math.min(
                    animation.frames().size() - 1,
                    facing * perFacing + progress.frame % perFacing)));
  }
}
