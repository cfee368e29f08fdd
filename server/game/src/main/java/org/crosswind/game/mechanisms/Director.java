package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.movement.Animator;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The director, which points spells and missiles that fly over it in the direction of its sp. Each
 * signal turns it by its maxsp.
 */
public final class Director implements Wired, ActiveBehaviour {
  private final Animator animator;

  public Director(Animator animator) {
    this.animator = animator;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (new SelectorTerms(self).includes(mover)) {
      steer(mover, new DirectorFields(self).heading(), animator);
    }
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    var director = new DirectorFields(self);
    director.setHeading(director.heading().turn(director.turnPerSignal()));
    onTurn(self);
  }

  /**
   * A director that can turn has a frame for each direction, so it shows that frame instead of
   * animating.
   */
  @Override
  public void onTurn(GameObject self) {
    var director = new DirectorFields(self);
    if (director.turnPerSignal() != 0) {
      AnimationFrames.point(self, director.heading());
    }
  }

  /** Turns a spell or missile. Players, and objects with no direction, are not turned. */
  static void steer(GameObject mover, Direction direction, Animator animator) {
    if (mover.get(IntField.DIRECTION) != 0 && mover.type() != ObjectType.PLAYER) {
      mover.set(IntField.DIRECTION, direction.number());
      if (mover.is(Flag.IS_TURNABLE)) {
        animator.face(mover, direction);
      }
    }
  }
}
