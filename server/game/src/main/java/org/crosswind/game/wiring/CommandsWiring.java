package org.crosswind.game.wiring;

import org.crosswind.game.accounts.Guesses;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.commands.HelpCommand;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.information.FaceCommand;
import org.crosswind.game.information.PlaceListings;
import org.crosswind.game.information.ServerListings;
import org.crosswind.game.information.TimeCommand;
import org.crosswind.game.information.TitleCommand;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.maps.Overlays;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.masters.AddExpCommand;
import org.crosswind.game.masters.CharacterCommands;
import org.crosswind.game.masters.CreateCommand;
import org.crosswind.game.masters.Discipline;
import org.crosswind.game.masters.DmCommand;
import org.crosswind.game.masters.Dumps;
import org.crosswind.game.masters.GotoCommand;
import org.crosswind.game.masters.MapCommands;
import org.crosswind.game.masters.ObjectCommands;
import org.crosswind.game.masters.Patcher;
import org.crosswind.game.masters.Presence;
import org.crosswind.game.masters.Selection;
import org.crosswind.game.masters.ServerCommands;
import org.crosswind.game.masters.ToggleShoutCommand;
import org.crosswind.game.masters.Visits;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.parties.Parties;
import org.crosswind.game.parties.PartyCommand;
import org.crosswind.game.parties.PartyRejoinCommand;
import org.crosswind.game.parties.PartySayCommand;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.scores.HighScores;
import org.crosswind.game.talk.CoinTossCommand;
import org.crosswind.game.talk.Emote;
import org.crosswind.game.talk.EmoteCommand;
import org.crosswind.game.talk.ListenCommand;
import org.crosswind.game.talk.MeCommand;
import org.crosswind.game.talk.OrcknuckleCommand;
import org.crosswind.game.talk.ReplyCommand;
import org.crosswind.game.talk.SayCommand;
import org.crosswind.game.talk.ShoutCommand;
import org.crosswind.game.talk.TellCommand;
import org.crosswind.game.talk.Tells;
import org.crosswind.game.talk.WhoCommand;

/**
 * Builds and registers help, talk, parties, information, high scores, and the dungeon masters'
 * commands.
 */
public final class CommandsWiring {
  private final Core core;
  private final CharactersWiring characters;
  private final Commands commands;
  private final Regions regions;
  private final MapResets resets;

  private CommandsWiring(Core core, CharactersWiring characters) {
    this.core = core;
    this.characters = characters;
    commands = core.commands;
    regions = new Regions(core.content);
    resets = new MapResets(core.maps, core.checkpoints, core.clock);
  }

  public static void install(
      Core core,
      ItemsWiring items,
      CharactersWiring characters,
      CombatWiring combat,
      MonstersWiring monsters) {
    core.commands.add(new SayCommand(core.roster, monsters.conversations));
    core.commands.add(new AddExpCommand(core.roster, core.experience, combat.skillTools));
    var wiring = new CommandsWiring(core, characters);
    var presence = new Presence(core.roster, core.config.settings());
    wiring.talk();
    wiring.information();
    wiring.scores();
    wiring.powersOverPlayers(presence);
    wiring.powersOverTheWorld(presence);
    ReleasedEvents.install(core.events);
  }

  private void talk() {
    var tells = new Tells(core.roster, core.events);
    commands.add(TellCommand.tell(core.roster, tells));
    commands.add(TellCommand.dmtell(core.roster, tells));
    commands.add(new ReplyCommand(tells));
    commands.add(ShoutCommand.shout(core.roster, core.events));
    commands.add(ShoutCommand.chat(core.roster, core.events));
    commands.add(new MeCommand(core.roster));
    commands.add(new ListenCommand());
    commands.add(new CoinTossCommand(core.roster, core.dice));
    commands.add(new OrcknuckleCommand(core.roster, core.dice));
    Emote.all().forEach(emote -> commands.add(new EmoteCommand(emote, core.roster)));

    var parties = new Parties(characters.accounts.guesses());
    commands.add(new PartyCommand(parties));
    commands.add(new PartySayCommand(parties));
    commands.add(new PartyRejoinCommand());
    core.events.on(Roster.Joined.class, joined -> parties.rejoin(joined.player()));
    core.events.on(Roster.Leaving.class, leaving -> parties.suspend(leaving.player()));
  }

  private void information() {
    commands.add(new HelpCommand(commands));
    commands.add(new WhoCommand(core.roster, core.content));
    commands.add(new TimeCommand(core.clock));
    commands.add(new TitleCommand(core.config.settings()));
    commands.add(new FaceCommand(core.walking));
    commands.add(
        new ToggleCommand(
            "afk",
            Command.Group.PLAYING,
            "Shows others that you are away from the keyboard, or back.",
            new ToggleCommand.Toggle(
                Player::isAway, Player::setAway, "You are marked as away.", "You are back.")));
    commands.add(
        new ToggleCommand(
            "sound",
            Command.Group.PLAYING,
            "Turns sounds off, or on again, until you leave.",
            new ToggleCommand.Toggle(
                player -> !player.isMuted(),
                (player, on) -> player.setMuted(!on),
                "Sounds are on.",
                "Sounds are off.")));
    new PlaceListings(regions, resets, core.roster).commands().forEach(commands::add);
    ServerListings.commands(core.config).forEach(commands::add);
  }

  private void scores() {
    var scores = new HighScores(core.outside.store(), core.roster);
    core.checkpoints.add(scores);
    commands.add(scores.command());
    core.events.on(
        PlayerDeath.Died.class,
        died -> scores.record(died.player(), "was killed by " + died.cause()));
    core.events.on(Clock.HourStruck.class, struck -> scores.recordEveryone());
    core.events.on(
        Roster.Leaving.class,
        leaving -> {
          Player player = leaving.player();
          if (!Afterlife.isDead(player)) {
            scores.record(
                player, player.parting() == Player.Parting.DELETED ? "retired" : "left the game");
          }
        });
  }

  private void powersOverPlayers(Presence presence) {
    Guesses guesses = characters.accounts.guesses();
    var visits = new Visits(core.roster, core.travel);
    commands.add(new DmCommand(core.config, presence, guesses, /* hidden= */ false));
    commands.add(new DmCommand(core.config, presence, guesses, /* hidden= */ true));
    commands.add(presence.resignation(), "nowiz");
    commands.add(new GotoCommand(core.travel));

    commands.add(new ToggleShoutCommand(core.roster, core.events));
    presence.commands().forEach(commands::add);
    visits.commands().forEach(commands::add);
    new Discipline(
            core.roster,
            regions,
            core.travel,
            core.events,
            characters.accounts.banishments(),
            core.checkpoints)
        .commands()
        .forEach(commands::add);
    new CharacterCommands(
            core.roster,
            characters.records,
            core.mailbox,
            presence,
            core.config.bonuses().maxStat())
        .commands()
        .forEach(commands::add);
    core.events.on(Roster.Joined.class, joined -> presence.reappear(joined.player()));

    core.events.on(Clock.Ticked.class, ticked -> visits.keepUp());
  }

  private void powersOverTheWorld(Presence presence) {
    var selection = new Selection(core.maps);
    var patcher = new Patcher(core.content.faces(), presence);
    var overlays =
        new Overlays(
            core.maps, core.content, core.outside.background(), core.mailbox, core.checkpoints);
    commands.add(
        new CreateCommand(
            core.content, core.objects, core.enchanter, core.stocker, patcher, core.movement));
    selection.commands().forEach(commands::add);
    new ObjectCommands(selection, patcher, core.movement).commands().forEach(commands::add);
    new Dumps(selection, core.maps, core.content).commands().forEach(commands::add);
    var mapCommands = new MapCommands(resets, overlays, core.roster, core.travel, core.mailbox);
    mapCommands.commands().forEach(commands::add);
    core.events.on(Travel.Arrived.class, arrived -> mapCommands.redirect(arrived.player()));
    new ServerCommands(characters.controls, core.config.settings(), commands)
        .commands()
        .forEach(commands::add);
    core.events.on(Clock.Ticked.class, ticked -> characters.controls.countDown());
  }
}
