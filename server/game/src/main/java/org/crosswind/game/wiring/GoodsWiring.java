package org.crosswind.game.wiring;

/** Items whose use can hurt or move their user: food, potions, chests, transports and the like. */
public final class GoodsWiring {
  public GoodsWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {}
}
