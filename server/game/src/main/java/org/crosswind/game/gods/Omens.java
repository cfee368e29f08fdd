package org.crosswind.game.gods;

import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.OneShotAnimations;
import org.crosswind.world.GameObject;

/** Plays a holy altar's other animation once, a frame a tick, when its god answers a prayer. */
public final class Omens {
  private final Faces faces;
  private final OneShotAnimations animations;
  private long ticks;

  public Omens(Faces faces) {
    this.faces = faces;
    animations = new OneShotAnimations(() -> ticks);
  }

  /** Its name is that of the altar's animation, and then the altar's anim_suffix. */
  void begin(GameObject altar) {
    Animation animation =
        OneShotAnimations.withSuffix(faces, altar, altar.get(TextField.ANIM_SUFFIX));
    if (animation != null) {
      animations.play(altar, animation);
    }
  }

  public void tick() {
    animations.tick();
    ticks++;
  }
}
