package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The command {@code body}, which lists the player's body slots and what is in them. */
public final class BodyCommand extends Command {
  public BodyCommand() {
    super(
        "body",
        Group.PLAYING,
        0,
        "Lists the places on your body, how many of each are in use, and by what.");
  }

  @Override
  public void run(Player player, Input input) {
    GameObject body = player.body();
    List<GameObject> worn = BodySlots.worn(body);
    var lines = new StringJoiner("\n");
    for (IntField slot : IntField.BODY_SLOTS) {
      if (body.get(slot) > 0) {
        String items =
            worn.stream()
                .filter(item -> item.get(slot) < 0)
                .map(ItemNames::of)
                .collect(joining(", "));
        lines.add(
            String.format(
                    Locale.ROOT,
                    "%-8s %d of %d in use",
                    BodySlots.word(slot),
                    body.get(slot) - BodySlots.free(body, worn, slot),
                    body.get(slot))
                + (items.isEmpty() ? "" : ": " + items));
      }
    }
    ImmutableMap.of(
            Flag.CAN_USE_ARMOUR,
            "armour",
            Flag.CAN_USE_WEAPON,
            "weapons",
            Flag.CAN_USE_SHIELD,
            "shields")
        .forEach(
            (flag, things) -> {
              if (!body.is(flag)) {
                lines.add("You cannot use " + things + ".");
              }
            });
    player.tell(MessageType.COMMAND_BODY.plain(), "[fixed]" + lines);
  }
}
