package org.crosswind.game.items;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code drop}, which drops the carried items that match a name. */
public final class DropCommand extends Command {
  private final Hands hands;

  public DropCommand(Hands hands) {
    super(
        "drop (COUNT) NAME | all | cursed | unpaid",
        Group.PLAYING,
        1,
        "Drops everything you carry that matches. Locked things stay with you.");
    this.hands = hands;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    List<ItemQuery.Match> matches =
        ItemQuery.of(input).all(Reach.inside(player.body())).stream()
            .filter(match -> !match.isSweeping() || !match.item().is(Flag.INV_LOCKED))
            .toList();
    ItemQuery.forEach(player, matches, match -> hands.putDown(player, match.item(), match.count()));
  }
}
