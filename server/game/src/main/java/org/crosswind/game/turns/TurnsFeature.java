package org.crosswind.game.turns;

import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stats.PlayerStats;

/** Installs the turns that players and objects take in each tick. */
@Internal
public final class TurnsFeature implements Feature {

  @Override
  public void install(Setup setup) {

    setup.share(
        new PlayerTurns(
            setup.roster,
            setup.get(Walking.class),
            setup.get(PlayerStats.class),
            setup.events,
            setup.guard));
    setup.share(
        new ObjectTurns(
            setup.world.schedule(), setup.behaviours, setup.get(Animator.class), setup.guard));
  }
}
