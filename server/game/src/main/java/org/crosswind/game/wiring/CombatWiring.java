package org.crosswind.game.wiring;

/** Fighting, harm, and staying alive. */
public final class CombatWiring {
  public CombatWiring(Core core, ItemsWiring items) {}
}
