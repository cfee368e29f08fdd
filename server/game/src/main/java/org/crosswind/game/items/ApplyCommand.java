package org.crosswind.game.items;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

public final class ApplyCommand extends Command {
  private final Applying applying;

  public ApplyCommand(Applying applying) {
    super(
        "apply (-a | -u | -b) (NAME)",
        Group.PLAYING,
        1,
        "Uses what you stand on, or something you carry. -a only puts on and -u only takes off; -b looks for the name at your feet.");
    this.applying = applying;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      applying.applyUnderfoot(player);
      return;
    }
    String option = input.text().matches("-[aub] .*") ? input.text().substring(0, 2) : "";
    var query = ItemQuery.of(new Input(input.text().substring(option.length()), 0));
    GameObject item =
        query
            .best(option.equals("-b") ? Reach.underfoot(player) : Reach.inside(player.body()))
            .item();
    if (!option.equals(item.is(Flag.APPLIED) ? "-a" : "-u")) {
      applying.apply(player, item);
    }
  }
}
