package org.crosswind.game.wiring;

/** Quests, and the life of towns. */
public final class QuestsWiring {
  public QuestsWiring(Core core, ItemsWiring items, MonstersWiring monsters) {}
}
