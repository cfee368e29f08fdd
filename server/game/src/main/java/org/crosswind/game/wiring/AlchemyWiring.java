package org.crosswind.game.wiring;

/** Crafting, and the recipes and other knowledge that players gather. */
public final class AlchemyWiring {
  public AlchemyWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      GoodsWiring goods,
      ShopsWiring shops,
      SkillsWiring skills,
      MagicWiring magic,
      QuestsWiring quests) {}
}
