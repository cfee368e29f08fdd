package org.crosswind.game.wiring;

import org.crosswind.content.FileKind;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Occasions;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.quests.PurgeQuestStateCommand;
import org.crosswind.game.quests.PurgeQuestsCommand;
import org.crosswind.game.quests.QuestCommand;
import org.crosswind.game.quests.Quests;
import org.crosswind.game.towns.Bells;
import org.crosswind.game.towns.Cues;
import org.crosswind.game.towns.Performances;
import org.crosswind.game.towns.TempleBells;
import org.crosswind.game.towns.Townsfolk;

/** Builds and registers quests, the hooks of scripts, townsfolk and bells. */
public final class QuestsWiring {
  public final Quests quests;
  public final Hooks hooks = new Hooks();
  public final Puppetry puppetry;

  public QuestsWiring(Core core, ItemsWiring items, MonstersWiring monsters) {
    quests = new Quests(core.content.quests());
    core.events.on(Reloaded.class, reloaded -> quests.redefine(core.content.quests()));
    core.commands.add(new QuestCommand(quests, core.roster));
    core.commands.add(new PurgeQuestStateCommand(quests, core.roster));
    core.commands.add(
        new PurgeQuestsCommand(
            quests, core.content.mapFolders(), core.outside.background(), core.mailbox));

    core.behaviours.add(hooks, ObjectType.EVENT_CONNECTOR);
    new Occasions(hooks, core.events).listen();
    core.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            prepared.fresh().forEach(object -> Hook.connectTimeField(object, core.objects)));
    puppetry =
        new Puppetry(
            core.movement,
            core.animator,
            items.hands,
            items.applying,
            monsters.conversations,
            core.commands,
            core.events);
    towns(core);
  }

  private void towns(Core core) {
    var worship = new Worship(core.content, core.dice);
    Runnable bells =
        core.content.files(FileKind.BELLS).isEmpty()
            ? new TempleBells(
                    core.content, core.roster, worship, core.outside.background(), core.mailbox)
                ::ring
            : new Bells(core.content, core.roster, worship)::ring;
    core.events.on(Clock.HourStruck.class, struck -> bells.run());

    var townsfolk = new Townsfolk(core.content, core.objects, core.movement, puppetry, core.dice);
    hooks.add(Townsfolk.PLUGIN, townsfolk);
    core.events.on(LoadedMaps.Loaded.class, loaded -> townsfolk.populate(loaded.map()));
    core.events.on(Clock.Ticked.class, ticked -> townsfolk.tick());

    var performances =
        new Performances(
            core.content,
            new Cues(
                puppetry,
                core.walking,
                core.travel,
                core.mailbox,
                core.connections,
                core.objects,
                core.roster));
    hooks.add(Performances.PLUGIN, performances);
    core.events.on(Clock.Ticked.class, ticked -> performances.tick());
  }
}
