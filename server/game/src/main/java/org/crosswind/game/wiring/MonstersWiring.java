package org.crosswind.game.wiring;

import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.talk.SayCommand;

/** Monsters, generators, pets and townsfolk. */
public final class MonstersWiring {
  public final Conversations conversations;

  public MonstersWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    conversations = new Conversations(core.roster, core.events);
    core.events.on(
        SayCommand.Said.class,
        said -> conversations.conclude(conversations.listen(said.speaker(), said.words())));
  }
}
