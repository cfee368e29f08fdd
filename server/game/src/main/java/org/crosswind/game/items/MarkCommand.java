package org.crosswind.game.items;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code mark}, which marks the item that a lighter, scroll or spell will work on. */
public final class MarkCommand extends Command {
  private final ItemRequests requests;

  public MarkCommand(ItemRequests requests) {
    super(
        "mark (NAME)",
        Group.PLAYING,
        0,
        "Picks out something you carry for a lighter, an improvement scroll or a builder to work on. With no name, shows what is marked.");
    this.requests = requests;
  }

  @Override
  public void run(Player player, Input input) {
    GameObject marked = player.marked();
    if (input.text().isEmpty()) {
      if (marked == null) {
        throw new Refusal("Nothing is marked.");
      }
      player.tell(Tone.SUCCESS, "You have marked " + ItemNames.counted(marked) + ".");
    } else {
      requests.mark(player, ItemQuery.carried(player, input.text()).tag());
    }
  }
}
