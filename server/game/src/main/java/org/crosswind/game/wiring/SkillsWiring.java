package org.crosswind.game.wiring;

import org.crosswind.game.skills.Repertoire;
import org.crosswind.game.skills.Techniques;

/** The services of skills, for the other modules and for outside programs. */
public final class SkillsWiring {
  public final Techniques techniques;
  public final Repertoire repertoire;

  public SkillsWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      MonstersWiring monsters,
      ShopsWiring shops) {
    techniques = core.service(Techniques.class);
    repertoire = core.service(Repertoire.class);
  }
}
