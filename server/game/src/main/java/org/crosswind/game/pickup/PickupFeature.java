package org.crosswind.game.pickup;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.stats.PlayerStats;

/** Installs the pickup modes and search-items. */
@Internal
public final class PickupFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var searches = new Searches(setup.get(PlayerStats.class));
    var gathering = setup.share(new Gathering(setup.get(Hands.class), searches, Prices::worth));

    // Or the player would gather up whatever lies by the bed.
    setup.events.on(PlayerDeath.Died.class, died -> gathering.stop(died.player()));
    setup.events.on(Walking.Stepped.class, stepped -> gathering.gather(stepped.player()));
    setup.commands.add(new PickupCommand());
    if (setup.settings.isOn(Setting.SEARCH_ITEMS)) {
      setup.commands.add(new SearchItemsCommand(searches));
    }
  }
}
