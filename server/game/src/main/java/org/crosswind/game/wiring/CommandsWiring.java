package org.crosswind.game.wiring;

import org.crosswind.game.commands.Commands;
import org.crosswind.game.commands.HelpCommand;
import org.crosswind.game.masters.AddExpCommand;
import org.crosswind.game.masters.DmCommand;
import org.crosswind.game.masters.GotoCommand;
import org.crosswind.game.masters.NoDmCommand;
import org.crosswind.game.talk.SayCommand;
import org.crosswind.game.talk.ShoutCommand;
import org.crosswind.game.talk.TellCommand;
import org.crosswind.game.talk.WhoCommand;

/** Help, talk, and the dungeon masters' commands. */
public final class CommandsWiring {
  private CommandsWiring() {}

  public static void install(
      Core core, ItemsWiring items, CharactersWiring characters, CombatWiring combat) {
    Commands commands = core.commands;
    commands.add(new HelpCommand(commands));
    commands.add(new WhoCommand(core.roster));
    commands.add(new SayCommand(core.roster, core.events));
    commands.add(new TellCommand(core.roster));
    commands.add(new ShoutCommand(core.roster));

    commands.add(new DmCommand(core.config));
    commands.add(new NoDmCommand(), "nowiz");
    commands.add(new GotoCommand(core.travel));
    commands.add(new AddExpCommand(core.roster, core.experience));
  }
}
