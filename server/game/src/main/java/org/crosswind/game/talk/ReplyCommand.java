package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code reply}, which answers the last private message. */
public final class ReplyCommand extends Command {
  private final Tells tells;

  public ReplyCommand(Tells tells) {
    super("reply MESSAGE", Group.TALKING, 0, "Answers the last player who told you something.");
    this.tells = tells;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    tells.reply(player, input.text());
  }
}
