package org.crosswind.game.combat;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Clock;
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
  private record Gesture(Player player, Animation animation, long start) {}

  private final Faces faces;
  private final Animator animator;
  private final Clock clock;
  private final List<Gesture> playing = new ArrayList<>();

  public Gestures(Faces faces, Animator animator, Clock clock) {
    this.faces = faces;
    this.animator = animator;
    this.clock = clock;
  }

  /** Its name is that of the player's animation, and then the anim_suffix of what is used. */
  public void begin(Player player, @Nullable GameObject used) {
    Animation own = player.body().animation();
    String suffix =
        requireNonNullElse(used == null ? null : used.get(TextField.ANIM_SUFFIX), "attack");
    Animation animation = own == null ? null : faces.findAnimation(own.name() + "_" + suffix);
    if (animation != null && playing.stream().noneMatch(gesture -> gesture.player == player)) {
      playing.add(new Gesture(player, animation, clock.ticks()));
    }
  }

  /** Applying something shows only if it has an anim_suffix. */
  public void onApplied(Applying.Applied applied) {
    if (applied.item().get(TextField.ANIM_SUFFIX) != null) {
      begin(applied.player(), applied.item());
    }
  }

  public void tick() {
    playing.removeIf(gesture -> !show(gesture));
  }

  private boolean show(Gesture gesture) {
    Player player = gesture.player;
    int facings = gesture.animation.facings();
    int length = gesture.animation.frames().size() / facings;
    long frame = clock.ticks() - gesture.start;
    if (frame < 0 || frame >= length) {
      animator.face(player.body(), player.facing());
      return false;
    }
    player
        .body()
        .showFrame(
            gesture
                .animation
                .frames()
                .get((player.facing().number() - 1) * facings / 8 * length + (int) frame));
    return true;
  }
}
