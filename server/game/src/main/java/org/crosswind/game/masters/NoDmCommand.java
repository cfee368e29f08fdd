package org.crosswind.game.masters;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

public final class NoDmCommand extends Command {
  public NoDmCommand() {
    super("nodm", Group.DUNGEON_MASTER, 0, "Makes you an ordinary player again.");
  }

  @Override
  public void run(Player player, Input input) {
    player.setDungeonMaster(false);
    player.tell(Tone.DUNGEON_MASTER, "You are an ordinary player again.");
  }
}
