package org.crosswind.game.reload;

import java.util.concurrent.Executor;
import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapEdits;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.stats.PlayerStats;

/** Installs the reloading of maps and definitions while the server runs. */
@Internal
public final class ReloadFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var maps = setup.get(LoadedMaps.class);
    Executor background = setup.background;
    var edits = new MapEdits(maps, setup.content, setup.checkpoints, background);
    var reloader =
        setup.share(
            new Reloader(
                setup.content,
                new Renewal(
                    maps, setup.roster, setup.objects, setup.get(PlayerStats.class), setup.mailbox),
                edits,
                new MapExchange(
                    edits,
                    setup.roster,
                    setup.get(Movement.class),
                    setup.get(Travel.class),
                    setup.mailbox),
                setup.roster,
                setup.events,
                background,
                setup.mailbox));
    setup.commands.add(new ReloadCommand(reloader));
  }
}
