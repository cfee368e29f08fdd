package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code inventory}, which lists what the player carries. */
public final class InventoryCommand extends Command {
  /** A message is cut short at the size of a packet. */
  private static final int LINES_PER_MESSAGE = 200;

  static final Tone TONE = MessageType.COMMAND_INVENTORY.plain();

  public InventoryCommand() {
    super(
        "inventory (NAME)",
        Group.PLAYING,
        0,
        "Lists what you carry, or only what matches the name, with tags and weights. A dungeon master may give the tag of anything within reach to see all that it holds.");
  }

  @Override
  public void run(Player player, Input input) {
    Integer tag = player.isDungeonMaster() ? Ints.tryParse(input.text()) : null;
    GameObject holder = tag == null ? player.body() : Reach.find(player, tag);
    if (holder == null) {
      throw new Refusal("Nothing within reach has that tag.");
    }
    List<GameObject> items =
        player.isDungeonMaster() ? Lists.reverse(holder.contents()) : Reach.inside(holder);
    if (tag == null && !input.text().isEmpty()) {
      items = ItemQuery.of(input).all(items).stream().map(ItemQuery.Match::item).toList();
    }
    Refusal.unless(
        !items.isEmpty(),
        input.text().isEmpty() ? "You carry nothing." : "There is nothing to list.");
    List<List<GameObject>> pages = Lists.partition(items, LINES_PER_MESSAGE);
    var steps = new ArrayList<Runnable>();
    for (List<GameObject> page : pages) {
      boolean last = steps.size() == pages.size() - 1;
      steps.add(
          () ->
              player.tell(
                  TONE,
                  lines(page, "")
                      + (last
                          ? "\nCarried in all: " + ItemNames.kilograms(holder.carrying()) + "."
                          : "")));
    }
    player.orders().inSteps(steps);
  }

  /** A table of the items' names, weights and tags. */
  static String lines(List<GameObject> items, String indent) {
    return items.stream()
        .map(
            item ->
                String.format(
                    Locale.ROOT,
                    "%s- %-32s %10s  tag %d",
                    indent,
                    (item.count() > 1 ? item.count() + " " : "") + ItemNames.withState(item),
                    ItemNames.kilograms(item.totalWeight()),
                    item.tag()))
        .collect(joining("\n", "[fixed]", ""));
  }
}
