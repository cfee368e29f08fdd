package org.crosswind.game.wiring;

import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.monsters.Kit;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.monsters.Senses;
import org.crosswind.game.monsters.Targeting;

/**
 * The services of monsters, pets and NPC dialogue, for the other modules and for outside programs.
 */
public final class MonstersWiring {
  public final Conversations conversations;
  public final Senses senses;
  public final Targeting targeting;
  public final Pets pets;
  public final Kit kit;
  public final Births births;

  public MonstersWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    conversations = core.service(Conversations.class);
    senses = core.service(Senses.class);
    targeting = core.service(Targeting.class);
    pets = core.service(Pets.class);
    kit = core.service(Kit.class);
    births = core.service(Births.class);
  }
}
