package org.crosswind.game.wiring;

/** Skills, their tools and their scrolls. */
public final class SkillsWiring {
  public SkillsWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      MonstersWiring monsters,
      ShopsWiring shops) {}
}
