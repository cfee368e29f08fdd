package org.crosswind.game.wiring;

import org.crosswind.game.commands.Commands;
import org.crosswind.game.commands.HelpCommand;
import org.crosswind.game.masters.AddExpCommand;
import org.crosswind.game.masters.DmCommand;
import org.crosswind.game.masters.GotoCommand;
import org.crosswind.game.masters.KickCommand;
import org.crosswind.game.masters.NoDmCommand;
import org.crosswind.game.masters.ToggleShoutCommand;
import org.crosswind.game.parties.Parties;
import org.crosswind.game.parties.PartyCommand;
import org.crosswind.game.parties.PartyRejoinCommand;
import org.crosswind.game.parties.PartySayCommand;
import org.crosswind.game.players.Roster;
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

/** Help, talk, and the dungeon masters' commands. */
public final class CommandsWiring {
  private CommandsWiring() {}

  public static void install(
      Core core, ItemsWiring items, CharactersWiring characters, CombatWiring combat) {
    Commands commands = core.commands;
    commands.add(new HelpCommand(commands));
    talk(core);
    commands.add(new ToggleShoutCommand(core.roster, core.events));
    commands.add(new KickCommand(core.roster, core.events));

    commands.add(new DmCommand(core.config));
    commands.add(new NoDmCommand(), "nowiz");
    commands.add(new GotoCommand(core.travel));
    commands.add(new AddExpCommand(core.roster, core.experience));
  }

  private static void talk(Core core) {
    Commands commands = core.commands;
    var tells = new Tells(core.roster, core.events);
    var parties = new Parties();
    commands.add(new WhoCommand(core.roster, core.content));
    commands.add(new SayCommand(core.roster, core.events));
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
    commands.add(new PartyCommand(parties));
    commands.add(new PartySayCommand(parties));
    commands.add(new PartyRejoinCommand());
    core.events.on(Roster.Joined.class, joined -> parties.rejoin(joined.player()));
    core.events.on(Roster.Leaving.class, leaving -> parties.suspend(leaving.player()));
  }
}
