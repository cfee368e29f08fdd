package org.crosswind.game.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.crosswind.content.Internal;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Attributes;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Plays temporary animations, such as those that an anim_suffix names, once and a frame a tick. An
 * object that is playing one finishes it, and ignores another meanwhile.
 */
@Internal
public final class OneShotAnimations {
  private record Playing(
      Animation animation, long start, int length, IntSupplier firstFrame, Runnable onEnd) {}

  private final LongSupplier ticks;
  private final Map<GameObject, Playing> playing = new LinkedHashMap<>();

  /**
   * @param ticks the time, which decides the frame that is shown
   */
  public OneShotAnimations(LongSupplier ticks) {
    this.ticks = ticks;
  }

  /** The animation that is named like the object's own, with the suffix; null if there is none. */
  public static @Nullable Animation withSuffix(
      Faces faces, Attributes object, @Nullable String suffix) {
    Animation own = object.animation();
    return own == null || suffix == null ? null : faces.findAnimation(own.name() + "_" + suffix);
  }

  /** Plays every frame, and then shows the object's own face again. */
  public void play(GameObject object, Animation animation) {
    play(object, animation, animation.frames().size(), () -> 0, () -> object.showFrame(null));
  }

  /**
   * Plays a part of an animation, such as one facing.
   *
   * @param firstFrame where the part starts; it is asked each tick, because the object may turn
   */
  public void play(
      GameObject object, Animation animation, int length, IntSupplier firstFrame, Runnable onEnd) {
    playing.putIfAbsent(
        object, new Playing(animation, ticks.getAsLong(), length, firstFrame, onEnd));
  }

  public void tick() {
    playing.entrySet().removeIf(entry -> !showFrame(entry.getKey(), entry.getValue()));
  }

  /** Returns false once the animation is over. */
  private boolean showFrame(GameObject object, Playing now) {
    long frame = ticks.getAsLong() - now.start;
    if (frame < 0 || frame >= now.length) {
      now.onEnd.run();
      return false;
    }
    object.showFrame(now.animation.frames().get(now.firstFrame.getAsInt() + (int) frame));
    return true;
  }
}
