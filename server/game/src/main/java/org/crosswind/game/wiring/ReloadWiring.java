package org.crosswind.game.wiring;

import java.util.concurrent.Executor;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.maps.MapEdits;
import org.crosswind.game.reload.MapExchange;
import org.crosswind.game.reload.ReloadCommand;
import org.crosswind.game.reload.Reloader;
import org.crosswind.game.reload.Renewal;

/** Builds and registers live reload. */
public final class ReloadWiring {
  public final Reloader reloader;

  public ReloadWiring(Core core) {
    Executor background = core.outside.background();
    var edits = new MapEdits(core.maps, core.content, core.checkpoints, background);
    reloader =
        new Reloader(
            core.content,
            new Renewal(core.maps, core.roster, core.objects, core.stats, core.mailbox),
            edits,
            new MapExchange(edits, core.roster, core.movement, core.travel, core.mailbox),
            core.roster,
            core.events,
            background,
            core.mailbox);
    core.commands.add(new ReloadCommand(reloader));
    core.events.on(Reloaded.class, reloaded -> core.lookahead.retryMissing());
  }
}
