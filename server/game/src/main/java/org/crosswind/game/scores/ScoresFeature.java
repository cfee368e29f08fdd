package org.crosswind.game.scores;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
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
        died -> {
          String fate = "was killed by " + died.cause();
          if (setup.settings.isOn(Setting.NOT_PERMADETH)) {
            scores.record(died.player(), fate);
          } else {
            scores.recordAndTell(died.player(), fate);
          }
        });
    setup.events.on(Clock.HourStruck.class, struck -> scores.recordEveryone());
    setup.events.on(Roster.Leaving.class, leaving -> onLeaving(scores, leaving.player()));
  }

  private static void onLeaving(HighScores scores, Player player) {
    Player.Parting parting = player.parting();
    if (Afterlife.isDead(player)) {
      return;
    }
    if (parting == Player.Parting.DELETED) {
      scores.recordAndTell(player, "retired");
    } else if (parting == Player.Parting.RESTED || parting == Player.Parting.KICKED) {
      scores.recordAndTell(player, "left the game");
    } else {
      scores.record(player, "left the game");
    }
  }
}
