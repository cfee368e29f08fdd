package org.crosswind.game.quests;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs quests. */
@Internal
public final class QuestsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var quests = setup.share(new Quests(setup.content.quests()));
    setup.events.on(Reloaded.class, reloaded -> quests.redefine(setup.content.quests()));
    setup.commands.add(new QuestCommand(quests, setup.roster));
    setup.commands.add(new PurgeQuestStateCommand(quests, setup.roster));
    setup.commands.add(
        new PurgeQuestsCommand(
            quests, setup.content.mapFolders(), setup.background, setup.mailbox));
  }
}
