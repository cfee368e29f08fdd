package org.crosswind.game.wiring;

import org.crosswind.game.gods.Conversion;
import org.crosswind.game.gods.Intervention;

/** The services of the gods, for the other modules and for outside programs. */
public final class GodsWiring {
  public final Conversion conversion;
  public final Intervention intervention;

  public GodsWiring(
      Core core, ItemsWiring items, CombatWiring combat, SkillsWiring skills, MagicWiring magic) {
    conversion = core.service(Conversion.class);
    intervention = core.service(Intervention.class);
  }
}
