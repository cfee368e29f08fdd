package org.crosswind.world;

import org.crosswind.content.Internal;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;

/**
 * What one layer of a square shows, packed into an int so that views compare it at once: a face's
 * or animation's number, the ticks per frame, and the smooth level. 0 is nothing.
 */
public final class Sprite {
  // The upper half is laid out as map2 sends it.
  private static final int ANIMATED = 0x8000;
  private static final int SYNCHRONISED = 0x4000;
  private static final int RANDOM_PHASE = 0x2000;

  private Sprite() {}

  static int of(GameObject object, boolean smoothed) {
    int smooth = smoothed ? object.get(IntField.SMOOTHLEVEL) : 0;
    Animation animation = object.animation();
    if (animation == null || !isAnimatedByClient(object)) {
      return object.shownFace().number() << 16 | smooth;
    }
    int picture =
        ANIMATED
            | (object.is(Flag.CLIENT_ANIM_SYNC) ? SYNCHRONISED : RANDOM_PHASE)
            | animation.number();
    return picture << 16 | ticksPerFrame(object) << 8 | smooth;
  }

  /** What a creature would show if it were visible. */
  @Internal
  public static int ofFigure(GameObject creature) {
    return of(creature, false);
  }

  static int of(Face face) {
    return face.number() << 16;
  }

  public static boolean isAnimatedByClient(Attributes object) {
    Animation animation = object.animation();
    return animation != null
        && animation.number() != 0
        && (object.is(Flag.CLIENT_ANIM_SYNC) || object.is(Flag.CLIENT_ANIM_RANDOM));
  }

  /** From 1 to 255. Without an anim_speed, an object shows one frame for each of its turns. */
  public static int ticksPerFrame(GameObject object) {
    int given = object.get(IntField.ANIM_SPEED);
    return given != 0
        ? (given < 0 ? 255 : Math.min(given, 255))
        : (int) Math.max(1, Math.min(255, 1.0 / (float) object.speed()));
  }

  public static int ticksPerFrame(int sprite) {
    return sprite >>> 8 & 0xFF;
  }

  /** The face's number, or the animation's with its flags. */
  public static int picture(int sprite) {
    return sprite >>> 16;
  }

  public static boolean isAnimation(int sprite) {
    return (picture(sprite) & ANIMATED) != 0;
  }

  public static int animationNumber(int sprite) {
    return picture(sprite) & (RANDOM_PHASE - 1);
  }

  public static int smoothLevel(int sprite) {
    return sprite & 0xFF;
  }
}
