package org.crosswind.game.masters;

import org.crosswind.content.Internal;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.accounts.Guesses;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.maps.Overlays;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.MapStocker;

/** Installs the dungeon masters' (DM) commands. */
@Internal
public final class MastersFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(new ServerControls(setup.roster, setup.wallClock));
    var presence = new Presence(setup.roster, setup.settings);
    overPlayers(setup, presence);
    overTheWorld(setup, presence);
  }

  private static void overPlayers(Setup setup, Presence presence) {
    var accounts = setup.get(Accounts.class);
    var travel = setup.get(Travel.class);
    Guesses guesses = accounts.guesses();
    var visits = new Visits(setup.roster, travel);
    setup.commands.add(new DmCommand(setup.config, presence, guesses, /* hidden= */ false));
    setup.commands.add(new DmCommand(setup.config, presence, guesses, /* hidden= */ true));
    setup.commands.add(presence.resignation(), "nowiz");
    setup.commands.add(
        new AddExpCommand(setup.roster, setup.get(Experience.class), setup.get(SkillTools.class)));
    setup.commands.add(new GotoCommand(travel));

    setup.commands.add(new ToggleShoutCommand(setup.roster, setup.events));
    presence.commands().forEach(setup.commands::add);
    visits.commands().forEach(setup.commands::add);
    new Discipline(
            setup.roster,
            setup.get(Regions.class),
            travel,
            setup.events,
            accounts.banishments(),
            setup.checkpoints)
        .commands()
        .forEach(setup.commands::add);
    new CharacterCommands(
            setup.roster,
            setup.get(CharacterRecords.class),
            setup.mailbox,
            presence,
            setup.config.bonuses().maxStat())
        .commands()
        .forEach(setup.commands::add);
    setup.events.on(Roster.Joined.class, joined -> presence.reappear(joined.player()));

    setup.events.on(Clock.Ticked.class, ticked -> visits.keepUp());
  }

  private static void overTheWorld(Setup setup, Presence presence) {
    var maps = setup.get(LoadedMaps.class);
    var movement = setup.get(Movement.class);
    var controls = setup.get(ServerControls.class);
    var selection = new Selection(maps);
    var patcher = new Patcher(setup.content.faces(), presence);
    var overlays =
        new Overlays(maps, setup.content, setup.background, setup.mailbox, setup.checkpoints);
    setup.commands.add(
        new CreateCommand(
            setup.content,
            setup.objects,
            setup.get(Enchanter.class),
            setup.get(MapStocker.class),
            patcher,
            movement));
    selection.commands().forEach(setup.commands::add);
    new ObjectCommands(selection, patcher, movement).commands().forEach(setup.commands::add);
    new Dumps(selection, maps, setup.content).commands().forEach(setup.commands::add);
    var mapCommands =
        new MapCommands(
            setup.get(MapResets.class),
            overlays,
            setup.roster,
            setup.get(Travel.class),
            setup.mailbox);
    mapCommands.commands().forEach(setup.commands::add);
    setup.events.on(Travel.Arrived.class, arrived -> mapCommands.redirect(arrived.player()));
    new ServerCommands(controls, setup.settings, setup.commands)
        .commands()
        .forEach(setup.commands::add);
    setup.events.on(Clock.Ticked.class, ticked -> controls.countDown());
  }
}
