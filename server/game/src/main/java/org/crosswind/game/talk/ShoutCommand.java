package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

public final class ShoutCommand extends Command {
  private final Roster roster;

  public ShoutCommand(Roster roster) {
    super("shout MESSAGE", Group.TALKING, 0.1, "Speaks to everyone in the game.");
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    roster.tellAll(Tone.SHOUT, player.name() + " shouts: " + PlayerText.plain(input.text()));
  }
}
