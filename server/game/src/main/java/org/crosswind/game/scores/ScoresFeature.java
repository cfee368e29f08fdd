package org.crosswind.game.scores;

import org.crosswind.content.Internal;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;

/** Installs the high score table. */
@Internal
public final class ScoresFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var scores = new HighScores(setup.store, setup.roster);
    setup.checkpoints.add(scores);
    setup.commands.add(scores.command());
    setup.events.on(
        PlayerDeath.Died.class,
        died -> scores.record(died.player(), "was killed by " + died.cause()));
    setup.events.on(Clock.HourStruck.class, struck -> scores.recordEveryone());
    setup.events.on(
        Roster.Leaving.class,
        leaving -> {
          Player player = leaving.player();
          if (!Afterlife.isDead(player)) {
            scores.record(
                player, player.parting() == Player.Parting.DELETED ? "retired" : "left the game");
          }
        });
  }
}
