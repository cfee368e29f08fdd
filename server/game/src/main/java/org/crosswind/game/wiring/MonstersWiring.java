package org.crosswind.game.wiring;

/** Monsters, generators, pets and townsfolk. */
public final class MonstersWiring {
  public MonstersWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {}
}
