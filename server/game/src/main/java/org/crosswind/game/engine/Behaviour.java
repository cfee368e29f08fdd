package org.crosswind.game.engine;

import org.crosswind.world.GameObject;

/**
 * What objects of one type do when they are applied, walked on and so on. Every hook does nothing
 * unless overridden.
 */
public interface Behaviour {
  /** Someone applies the object. Returns whether this behaviour dealt with it, even by refusing. */
  default boolean onApply(GameObject self, GameObject user) {
    return false;
  }

  /**
   * Something that matches the object's move_on walked, fell or was dropped onto it.
   *
   * @param cause whoever dropped or pushed the mover, or the mover itself
   */
  default void onMoveOn(GameObject self, GameObject mover, GameObject cause) {}

  /** Something that matches the object's move_off has just left its square. */
  default void onMoveOff(GameObject self, GameObject mover) {}

  /** Whether the mover gets past in spite of the object's move_block. */
  default boolean admits(GameObject self, GameObject mover) {
    return false;
  }
}
