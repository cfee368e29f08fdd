package org.crosswind.game.characters;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code quit}, which saves the character and logs it out. */
public final class QuitCommand extends Command {
  public QuitCommand() {
    super(
        "quit",
        Group.PLAYING,
        0,
        "Saves and leaves the game. Within an hour you come back to the same spot; after that, to your bed.");
  }

  @Override
  public void run(Player player, Input input) {
    player.leave(Player.Parting.RESTED);
  }
}
