package org.crosswind.game.containers;

import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.items.Reach;
import org.crosswind.game.items.UnpaidItems;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code empty}, which drops the contents of carried containers. */
public final class EmptyCommand extends Command {
  private final Hands hands;

  public EmptyCommand(Hands hands) {
    super(
        "empty NAME | all",
        Group.PLAYING,
        1,
        "Drops what is in a container you carry, or in all of them. Locked things stay inside.");
    this.hands = hands;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    List<GameObject> containers =
        Reach.inside(player.body()).stream()
            .filter(item -> item.type() == ObjectType.CONTAINER)
            .toList();
    var query = ItemQuery.of(input);
    ItemQuery.Match best = query.best(containers);
    ItemQuery.forEach(
        player,
        best.isSweeping() ? query.all(containers) : List.of(best),
        match -> empty(player, match.item()));
  }

  private void empty(Player player, GameObject container) {
    String name = ItemNames.of(container);
    UnpaidItems.refuse(container, name);
    Refusal.unless(
        new ContainerTerms(container).lock() == null || Keys.find(player.body(), container) != null,
        "The " + name + " is locked.");
    if (!Reach.inside(container).isEmpty()) {
      hands.dropContents(player, container);
      player.orders().inSteps(List.of(() -> report(player, container, name)));
    }
  }

  private static void report(Player player, GameObject container, String name) {
    int left = Reach.inside(container).size();
    player.tell(
        Tone.SUCCESS,
        left == 0
            ? "The " + name + " is now empty."
            : "You empty the " + name + ", but " + left + " of the things in it stay.");
  }
}
