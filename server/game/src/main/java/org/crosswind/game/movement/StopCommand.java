package org.crosswind.game.movement;

import java.util.function.BiConsumer;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;

/** The commands {@code run_stop} and {@code fire_stop}. */
public final class StopCommand extends Command {
  private final BiConsumer<Orders, Boolean> mode;

  public StopCommand(String name, BiConsumer<Orders, Boolean> mode) {
    super(name + "_stop", Group.PLAYING, 0, "Ends what '" + name + "' began.");
    this.mode = mode;
  }

  @Override
  public void run(Player player, Input input) {
    mode.accept(player.orders(), false);
  }
}
