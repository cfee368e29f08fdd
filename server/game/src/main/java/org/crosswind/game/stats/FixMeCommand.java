package org.crosswind.game.stats;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code fix_me}, which recalculates the player's stats. */
public final class FixMeCommand extends Command {
  private final PlayerStats stats;

  public FixMeCommand(PlayerStats stats) {
    super(
        "fix_me",
        Group.PLAYING,
        0,
        "Works your figures out afresh from your race, level and gear.");
    this.stats = stats;
  }

  @Override
  public void run(Player player, Input input) {
    stats.rederive(player);
  }
}
