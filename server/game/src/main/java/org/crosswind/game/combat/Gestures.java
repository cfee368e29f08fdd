package org.crosswind.game.combat;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.OneShotAnimations;
import org.crosswind.game.items.Applying;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Plays a player's attack animation (anim_suffix) once, a frame a tick, if the content has one for
 * the player's face and the weapon or skill.
 */
public final class Gestures {

  private final Faces faces;
  private final Animator animator;

  private final OneShotAnimations animations;

  public Gestures(Faces faces, Animator animator, Clock clock) {
    this.faces = faces;
    this.animator = animator;
    animations = new OneShotAnimations(clock::ticks);
  }

  /** Its name is that of the player's animation, and then the anim_suffix of what is used. */
  public void begin(Player player, @Nullable GameObject used) {
    GameObject body = player.body();
    String suffix =
        requireNonNullElse(used == null ? null : used.get(TextField.ANIM_SUFFIX), "attack");
    Animation animation = OneShotAnimations.withSuffix(faces, body, suffix);
    if (animation != null) {
      int facings = animation.facings();
      int length = animation.frames().size() / facings;
      animations.play(
          body,
          animation,
          length,
          () -> (player.facing().number() - 1) * facings / 8 * length,
          () -> animator.face(body, player.facing()));
    }
  }

  /** Applying something shows only if it has an anim_suffix. */
  public void onApplied(Applying.Applied applied) {
    if (applied.item().get(TextField.ANIM_SUFFIX) != null) {
      begin(applied.player(), applied.item());
    }
  }

  public void tick() {
    animations.tick();
  }
}
