package org.crosswind.game.items;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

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
    List<ItemQuery.Match> matches = ItemQuery.of(input).all(Reach.inside(player.body()));
    Refusal.unless(!matches.isEmpty(), "You carry nothing by that name.");
    List<ItemQuery.Match> loose =
        matches.stream().filter(match -> !isKept(match, Flag.NO_DROP)).toList();
    List<ItemQuery.Match> unlocked =
        loose.stream().filter(match -> !isKept(match, Flag.INV_LOCKED)).toList();
    int locked = loose.size() - unlocked.size();
    if (locked > 0) {
      player.tell(
          Tone.MISTAKE,
          "You keep "
              + locked
              + (locked == 1 ? " thing that is" : " things that are")
              + " locked.");
    }
    if (!unlocked.isEmpty()) {
      ItemQuery.forEach(
          player, unlocked, match -> hands.putDown(player, match.item(), match.count()));
    }
  }

  /** Only an item that was named gets a refusal of its own. */
  private static boolean isKept(ItemQuery.Match match, Flag reason) {
    return match.isSweeping() && match.item().is(reason);
  }
}
