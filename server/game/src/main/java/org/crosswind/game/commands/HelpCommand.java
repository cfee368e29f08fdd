package org.crosswind.game.commands;

import java.util.List;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** The command {@code help}, which explains the game or a command, or lists the commands. */
public final class HelpCommand extends Command {
  private static final String INTRODUCTION =
      """
      Walk with the arrow keys. Stand on a building, a stair or a sign and 'apply' to use it.
      'take' and 'drop' move things, and 'say' talks to those nearby.
      The game saves you all the time. A bed is where you wake after a long absence.
      'help commands' lists every command, and 'help COMMAND' explains one.""";

  private final Commands commands;

  public HelpCommand(Commands commands) {
    super(
        "help (COMMAND | commands)",
        Group.PLAYING,
        0,
        "Explains the game or a command, or lists the commands.");
    this.commands = commands;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      player.tell(Tone.HELP, INTRODUCTION);
    } else if (input.text().equalsIgnoreCase("commands")) {
      for (Group group : Group.values()) {
        List<String> names = commands.names(player, group);
        if (!names.isEmpty()) {
          player.tell(Tone.HELP, group.heading() + ":\n" + String.join(" ", names));
        }
      }
    } else {
      Command command = commands.find(player, input.text());
      if (command == null) {
        throw new Refusal("There is no help on that. Try 'help commands'.");
      }
      player.tell(Tone.HELP, command.usage() + "\n" + command.help());
    }
  }
}
