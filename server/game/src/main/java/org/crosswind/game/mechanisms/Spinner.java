package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.movement.Animator;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The spinner, which turns spells and missiles that fly over it anticlockwise, by as many eighths
 * of a circle as its sp.
 */
public final class Spinner implements Behaviour {
  private final Animator animator;

  public Spinner(Animator animator) {
    this.animator = animator;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    int spin = new DirectorFields(self).spin();
    Director.steer(mover, Direction.headingOf(mover).turn(-spin), animator);
  }
}
