package org.crosswind.game.wiring;

/** The gods, their altars and their followers. */
public final class GodsWiring {
  public GodsWiring(
      Core core, ItemsWiring items, CombatWiring combat, SkillsWiring skills, MagicWiring magic) {}
}
