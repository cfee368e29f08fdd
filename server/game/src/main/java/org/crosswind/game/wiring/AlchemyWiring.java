package org.crosswind.game.wiring;

import org.crosswind.game.alchemy.Backfires;
import org.crosswind.game.knowledge.Knowledge;

/** The services of alchemy and knowledge, for the other modules and for outside programs. */
public final class AlchemyWiring {
  public final Knowledge knowledge;
  public final Backfires backfires;

  public AlchemyWiring(
      Core core, ItemsWiring items, CombatWiring combat, SkillsWiring skills, MagicWiring magic) {
    knowledge = core.service(Knowledge.class);
    backfires = core.service(Backfires.class);
  }
}
