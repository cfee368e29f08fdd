package org.crosswind.game.movement;

import org.crosswind.game.engine.Stoppable;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The event that an object is about to be set off: by something moving on or off it, by its
 * connection, or by someone it is about to carry away.
 *
 * @param cause who or what sets it off, if anything does
 * @param mover what moved on or off it, if that is the reason
 */
public record Triggering(
    GameObject mechanism,
    @Nullable GameObject cause,
    @Nullable GameObject mover,
    Stoppable.Outcome outcome)
    implements Stoppable {
  public Triggering(GameObject mechanism, @Nullable GameObject cause, @Nullable GameObject mover) {
    this(mechanism, cause, mover, new Stoppable.Outcome());
  }
}
