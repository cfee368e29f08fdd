package org.crosswind.game.parties;

import org.crosswind.content.Internal;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.players.Roster;

/** Installs parties. */
@Internal
public final class PartiesFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var parties = new Parties(setup.get(Accounts.class).guesses());
    setup.commands.add(new PartyCommand(parties));
    setup.commands.add(new PartySayCommand(parties));
    setup.commands.add(new PartyRejoinCommand());
    setup.events.on(
        Deaths.Rewarded.class,
        kill -> parties.logKill(kill.killer(), kill.victim(), kill.experience()));
    setup.events.on(Roster.Joined.class, joined -> parties.rejoin(joined.player()));
    setup.events.on(Roster.Leaving.class, leaving -> parties.suspend(leaving.player()));
  }
}
