package org.crosswind.game.wiring;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.Traps;

/** Connections, and the machinery of maps. */
public final class MechanismsWiring {
  public final Connections connections;
  public final Teleports teleports;
  public final Doors doors;
  public final Traps traps;
  public final TrapLore trapLore;

  public MechanismsWiring(
      Core core, ItemsWiring items, CombatWiring combat, CharactersWiring characters) {
    connections = new Connections(core.behaviours, core.events);
    teleports = new Teleports(core.movement, core.events, core.dice);
    doors = new Doors(core.objects, core.movement);
    traps =
        new Traps(
            core.objects,
            connections,
            (victim, trap) -> victim.add(IntField.HP, -trap.get(IntField.DAM)),
            core.events,
            core.dice);
    trapLore = new TrapLore(traps, core.dice);
    core.behaviours.add(doors, ObjectType.DOOR, ObjectType.LOCKED_DOOR);
  }
}
