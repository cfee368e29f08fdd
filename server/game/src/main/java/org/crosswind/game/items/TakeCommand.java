package org.crosswind.game.items;

import java.util.List;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code take}, which picks up items from the ground or the open container. */
public final class TakeCommand extends Command {
  private final Hands hands;

  public TakeCommand(Hands hands) {
    super(
        "take (COUNT) (NAME | all)",
        Group.PLAYING,
        1,
        "Picks up the top thing at your feet or in the open container, or everything there that matches the name.");
    this.hands = hands;
  }

  @Override
  public void run(Player player, Input input) {
    GameObject open = player.openContainer();
    List<GameObject> portable =
        (open == null ? Reach.underfoot(player) : Reach.inside(open))
            .stream().filter(Hands::isPortable).toList();
    Refusal.unless(!portable.isEmpty(), "There is nothing here to pick up.");
    if (input.text().isEmpty()) {
      hands.take(player, portable.get(0), input.count());
    } else {
      ItemQuery.forEach(
          player,
          ItemQuery.of(input).all(portable),
          match -> hands.take(player, match.item(), match.count()));
    }
  }
}
