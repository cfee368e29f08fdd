package org.crosswind.game.items;

import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code take}, which picks up items from the ground or the open container. */
public final class TakeCommand extends Command {
  private static final String NOTHING = "There is nothing here to pick up.";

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
    List<GameObject> things = open == null ? Reach.underfoot(player) : Reach.inside(open);
    if (input.text().isEmpty()) {
      Refusal.unless(!things.isEmpty(), NOTHING);
      GameObject top = things.stream().filter(Hands::isPortable).findFirst().orElse(things.get(0));
      Refusal.unless(Hands.isPortable(top) || !top.is(Flag.IS_FLOOR), NOTHING);
      hands.take(player, top, input.count());
      return;
    }
    List<ItemQuery.Match> matches = ItemQuery.of(input).all(things);
    Map<Boolean, List<ItemQuery.Match>> byAttempt =
        matches.stream()
            .collect(
                partitioningBy(match -> !match.isSweeping() || Hands.isPortable(match.item())));
    List<ItemQuery.Match> tried = byAttempt.getOrDefault(true, List.of());
    long left =
        byAttempt.getOrDefault(false, List.of()).stream()
            .filter(match -> !match.item().is(Flag.IS_FLOOR))
            .count();
    if (left > 0) {
      player.tell(
          left == 1 ? Tone.MISTAKE : Tone.FAILURE,
          left + " of the things here cannot be picked up.");
    }
    Refusal.unless(left > 0 || !tried.isEmpty() || matches.isEmpty(), NOTHING);
    if (left == 0 || !tried.isEmpty()) {
      ItemQuery.forEach(player, tried, match -> hands.take(player, match.item(), match.count()));
    }
  }
}
