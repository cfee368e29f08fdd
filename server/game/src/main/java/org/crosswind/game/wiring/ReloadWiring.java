package org.crosswind.game.wiring;

import org.crosswind.game.reload.Reloader;

/** The services of live reload, for the other modules and for outside programs. */
public final class ReloadWiring {
  public final Reloader reloader;

  public ReloadWiring(Core core) {
    reloader = core.service(Reloader.class);
  }
}
