package org.crosswind.game.reload;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The dungeon master (DM) command {@code reload}, which reads edited content and maps again. */
public final class ReloadCommand extends Command {
  private final Reloader reloader;

  public ReloadCommand(Reloader reloader) {
    super(
        "reload",
        Group.DUNGEON_MASTER,
        0,
        "Reads the world's files again. A map whose file has changed is reset, with its players left on it. What has new errors stays as it was.");
    this.reloader = reloader;
  }

  @Override
  public void run(Player player, Input input) {
    expect(input.text().isEmpty());
    reloader.request(true);
  }
}
