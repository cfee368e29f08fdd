package org.crosswind.game.movement;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;

/** The commands for the eight directions, such as {@code north}, and {@code stay}. */
public final class WalkCommand extends Command {
  private final Walking walking;
  private final Direction direction;

  public WalkCommand(Walking walking, Direction direction) {
    super(
        direction.title() + " (fire | run)",
        Group.PLAYING,
        1,
        (direction == Direction.STAY
                ? "Lets a turn pass."
                : "Takes a step " + direction.title() + ".")
            + " With 'fire' it fires once that way instead; with 'run' it keeps going.");
    this.walking = walking;
    this.direction = direction;
  }

  @Override
  public void run(Player player, Input input) {
    Orders orders = player.orders();
    boolean firing = orders.isFiring();
    orders.setRunning(orders.isRunning() || input.text().startsWith("r"));
    orders.setFiring(firing || input.text().startsWith("f"));
    try {
      walking.go(player, direction);
    } finally {
      orders.setFiring(firing);
    }
  }
}
