package org.crosswind.game.wiring;

/** Money, prices and shops. */
public final class ShopsWiring {
  public ShopsWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {}
}
