package org.crosswind.game.wiring;

/** Connections, and the machinery of maps. */
public final class MechanismsWiring {
  public MechanismsWiring(
      Core core, ItemsWiring items, CombatWiring combat, CharactersWiring characters) {}
}
