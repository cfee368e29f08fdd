package org.crosswind.game.wiring;

import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.quests.Quests;

/** The services of quests and scripts' hooks, for the other modules and for outside programs. */
public final class QuestsWiring {
  public final Quests quests;
  public final Hooks hooks;
  public final Puppetry puppetry;

  public QuestsWiring(Core core, ItemsWiring items, MonstersWiring monsters) {
    quests = core.service(Quests.class);
    hooks = core.service(Hooks.class);
    puppetry = core.service(Puppetry.class);
  }
}
