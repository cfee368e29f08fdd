package org.crosswind.game.wiring;

import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.Traps;

/** The services of mechanisms and traps, for the other modules and for outside programs. */
public final class MechanismsWiring {
  public final Connections connections;
  public final Teleports teleports;
  public final Doors doors;
  public final Traps traps;
  public final TrapLore trapLore;

  public MechanismsWiring(
      Core core, ItemsWiring items, CombatWiring combat, CharactersWiring characters) {
    connections = core.service(Connections.class);
    teleports = core.service(Teleports.class);
    doors = core.service(Doors.class);
    traps = core.service(Traps.class);
    trapLore = core.service(TrapLore.class);
  }
}
