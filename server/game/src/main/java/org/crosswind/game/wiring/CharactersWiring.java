package org.crosswind.game.wiring;

import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.characters.Departures;
import org.crosswind.game.characters.Entrance;
import org.crosswind.game.characters.NameClaims;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.characters.Outfitter;
import org.crosswind.game.masters.ServerControls;

/** The services of accounts, login and logout, for the other modules and for outside programs. */
public final class CharactersWiring {
  public final Accounts accounts;
  public final NameClaims claims;
  public final CharacterRecords records;
  public final Origins origins;
  public final Outfitter outfitter;
  public final Entrance entrance;
  public final Departures departures;
  public final ServerControls controls;

  public CharactersWiring(Core core, ItemsWiring items) {
    accounts = core.service(Accounts.class);
    claims = core.service(NameClaims.class);
    records = core.service(CharacterRecords.class);
    origins = core.service(Origins.class);
    outfitter = core.service(Outfitter.class);
    entrance = core.service(Entrance.class);
    departures = core.service(Departures.class);
    controls = core.service(ServerControls.class);
  }
}
