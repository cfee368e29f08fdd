package org.crosswind.game.items;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code examine}, which describes an item that is carried or underfoot. */
public final class ExamineCommand extends Command {
  private final Examining examining;

  public ExamineCommand(Examining examining) {
    super(
        "examine (NAME)",
        Group.PLAYING,
        0.5,
        "Describes the top thing at your feet, or something you carry or stand on by name.");
    this.examining = examining;
  }

  @Override
  public void run(Player player, Input input) {
    List<GameObject> underfoot = Reach.underfoot(player);
    if (input.text().isEmpty()) {
      Refusal.unless(!underfoot.isEmpty(), "There is nothing here to examine.");
      examining.examine(player, underfoot.get(0));
    } else {
      examining.examine(
          player,
          ItemQuery.of(input)
              .best(
                  Stream.concat(Reach.inside(player.body()).stream(), underfoot.stream()).toList())
              .item());
    }
  }
}
