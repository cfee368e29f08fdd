package org.crosswind.game.characters;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Checkpoints;

/** The command {@code save}, which asks for a checkpoint and tells the player how it went. */
public final class SaveCommand extends Command {
  private final Checkpoints checkpoints;

  public SaveCommand(Checkpoints checkpoints) {
    super(
        "save",
        Group.PLAYING,
        0,
        "Saves now, and says when that is done. The game also saves every change within a second by itself.");
    this.checkpoints = checkpoints;
  }

  @Override
  public void run(Player player, Input input) {
    player.orders().hold();
    checkpoints.request(
        result -> {
          player.orders().release();
          player.tell(REPLY, SaveMessages.answer(player, result));
        });
  }
}
