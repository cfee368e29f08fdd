package org.crosswind.game.wiring;

/** Spells, and everything that casts them. */
public final class MagicWiring {
  public MagicWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      GoodsWiring goods,
      MonstersWiring monsters,
      ShopsWiring shops,
      SkillsWiring skills) {}
}
