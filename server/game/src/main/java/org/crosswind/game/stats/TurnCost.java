package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.world.GameObject;

/** Charges a creature for the time that an action takes, by lowering its speed_left. */
@Internal
public final class TurnCost {
  private TurnCost() {}

  /** Takes so many of the creature's own turns, so a fast creature is ready again sooner. */
  public static void turns(GameObject creature, double turns) {
    creature.setSpeedLeft(creature.speedLeft() - turns);
  }

  /** Takes so many ticks, whatever the creature's speed. */
  public static void ticks(GameObject creature, double ticks) {
    turns(creature, ticks * creature.speed());
  }
}
