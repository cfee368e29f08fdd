package org.crosswind.game.combat;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.crosswind.content.Internal;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Call;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.OneShotAnimations;
import org.crosswind.game.items.Applying;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Plays the animation of an attack, a spell or a skill (anim_suffix) once, if the content has one
 * that is named like the creature's own animation with that suffix.
 */
public final class Gestures {
  /** Plays a monster's animation with a suffix, which may be null for none. */
  @Internal
  public static final Call<BiConsumer<GameObject, @Nullable String>> BY_MONSTER =
      new Call<>((monster, suffix) -> {});

  private static final int SLOWEST = 16;

  private final Faces faces;
  private final Animator animator;

  private final OneShotAnimations animations;

  public Gestures(Faces faces, Animator animator, Clock clock) {
    this.faces = faces;
    this.animator = animator;
    animations = new OneShotAnimations(clock::ticks);
  }

  /** Plays the animation for what is used, or else that for an attack. */
  public void begin(Player player, @Nullable GameObject used) {
    play(player.body(), suffixOf(used));
  }

  static String suffixOf(@Nullable GameObject used) {
    return requireNonNullElse(used == null ? null : used.get(TextField.ANIM_SUFFIX), "attack");
  }

  void play(GameObject creature, @Nullable String suffix) {
    Animation found = OneShotAnimations.withSuffix(faces, creature, suffix);
    if (found == null) {
      return;
    }
    Animation animation = slowed(found);
    int facings = animation.facings();
    int length = animation.frames().size() / facings;
    IntSupplier firstFrame =
        () -> Math.max(0, facing(creature).number() - 1) * facings / 8 * length;
    Runnable onEnd = () -> animator.face(creature, facing(creature));
    animations.play(creature, animation, length, firstFrame, onEnd);
    creature.parts().forEach(part -> animations.play(part, animation, length, firstFrame, onEnd));
  }

  /** Each frame shows for as many ticks as there are frames to a facing. */
  private static Animation slowed(Animation animation) {
    int ticks = Math.min(SLOWEST, animation.frames().size() / animation.facings());
    return new Animation(
        animation.name(),
        animation.number(),
        animation.facings(),
        animation.frames().stream()
            .flatMap(frame -> Collections.nCopies(ticks, frame).stream())
            .toList());
  }

  /** A monster faces its enemy. */
  private static Direction facing(GameObject creature) {
    Player player = Player.of(creature);
    if (player != null) {
      return player.facing();
    }
    GameObject foe = Foes.of(creature);
    Square here = creature.location();
    Square there = foe == null ? null : foe.location();
    Offset offset = here == null || there == null ? null : here.offsetTo(there);
    return offset == null ? Direction.headingOf(creature) : offset.direction();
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
