package org.crosswind.game.wiring;

import org.crosswind.game.quests.PurgeQuestStateCommand;
import org.crosswind.game.quests.PurgeQuestsCommand;
import org.crosswind.game.quests.QuestCommand;
import org.crosswind.game.quests.Quests;

/** Quests, and the life of towns. */
public final class QuestsWiring {
  public final Quests quests;

  public QuestsWiring(Core core, ItemsWiring items, MonstersWiring monsters) {
    quests = new Quests(core.content.quests());
    core.commands.add(new QuestCommand(quests, core.roster));
    core.commands.add(new PurgeQuestStateCommand(quests, core.roster));
    core.commands.add(
        new PurgeQuestsCommand(
            quests, core.content.mapFolders(), core.outside.background(), core.mailbox));
  }
}
