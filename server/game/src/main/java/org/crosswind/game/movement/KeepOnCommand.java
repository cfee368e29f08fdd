package org.crosswind.game.movement;

import java.util.function.BiConsumer;
import org.crosswind.content.Internal;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;

/** The commands {@code run} and {@code fire}, which go on each turn until they are stopped. */
public final class KeepOnCommand extends Command {
  private static final class Count {
    int value;
  }

  private final Walking walking;
  private final BiConsumer<Orders, Boolean> mode;

  public KeepOnCommand(String name, BiConsumer<Orders, Boolean> mode, Walking walking) {
    super(
        name + " DIRECTION",
        Group.PLAYING,
        1,
        "Starts to "
            + name
            + " in a direction, from 1 for north clockwise to 8, and keeps on until '"
            + name
            + "_stop'.");
    this.walking = walking;
    this.mode = mode;
  }

  /**
   * The count that the client sent with the command, during its first step or shot; otherwise 0.
   */
  @Internal
  public static int countOf(Player player) {
    Count count = player.body().role(Count.class);
    return count == null ? 0 : count.value;
  }

  @Override
  public void run(Player player, Input input) {
    int direction = input.text().isEmpty() ? 0 : number(input.text());
    expect(direction >= 0 && direction <= 8);
    mode.accept(player.orders(), true);
    Count count = player.body().role(Count.class, Count::new);
    count.value = input.count();
    try {
      walking.go(player, Direction.of(direction));
    } finally {
      count.value = 0;
    }
  }
}
