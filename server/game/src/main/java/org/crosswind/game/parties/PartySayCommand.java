package org.crosswind.game.parties;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code gsay}, which speaks to the player's party. */
public final class PartySayCommand extends Command {
  private final Parties parties;

  public PartySayCommand(Parties parties) {
    super("gsay MESSAGE", Group.TALKING, 1, "Speaks to your party.");
    this.parties = parties;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    parties.say(player, input.text());
  }
}
