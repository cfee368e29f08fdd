package org.crosswind.game.items;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code lock}, which locks or unlocks a carried item so that it is not dropped. */
public final class LockCommand extends Command {
  private final ItemRequests requests;

  public LockCommand(ItemRequests requests) {
    super(
        "lock NAME",
        Group.PLAYING,
        0,
        "Locks something you carry so that you cannot drop it, or unlocks it again.");
    this.requests = requests;
  }

  @Override
  public void run(Player player, Input input) {
    Refusals.toldAs(
        Tone.FAILURE,
        () -> {
          expect(!input.text().isEmpty());
          GameObject item = ItemQuery.carried(player, input.text());
          requests.lock(player, item.tag(), !item.is(Flag.INV_LOCKED));
        });
  }
}
