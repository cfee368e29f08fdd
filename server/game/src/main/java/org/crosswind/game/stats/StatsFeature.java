package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.players.Roster;

/** Installs stats, experience and luck. */
@Internal
public final class StatsFeature implements Feature {

  @Override
  public void install(Setup setup) {

    var stats = setup.share(new PlayerStats(setup.config));
    var experience =
        setup.share(new Experience(setup.config.experience(), setup.dice, setup.events));
    setup.share(new SpellCosts(setup.settings));
    setup.share(new Fortune(setup.dice));
    setup.share(new Figures(stats));
    setup.share(new Awards(experience, setup.config, setup.roster));

    setup.events.on(Roster.Joined.class, joined -> stats.refresh(joined.player()));
    setup.events.on(Roster.Leaving.class, leaving -> PlayTime.record(leaving.player()));
    setup.commands.add(new StatisticsCommand(setup.config.experience()));
    setup.commands.add(new FixMeCommand(stats));
  }
}
