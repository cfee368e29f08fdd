package org.crosswind.game.talk;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.world.GameObject;

/** The command {@code orcknuckle}, which rolls the dice of that game. */
public final class OrcknuckleCommand extends Command {
  private static final int DICE = 4;
  private static final int LOSS_PERCENT = 4;

  /** Only the last die has the orc. */
  private static final ImmutableList<String> FACES =
      ImmutableList.of("beholder", "ghost", "knight", "princess", "dragon", "orc");

  private final Roster roster;
  private final Dice dice;

  public OrcknuckleCommand(Roster roster, Dice dice) {
    super(
        "orcknuckle",
        Group.TALKING,
        0,
        "Throws four dice, which you must carry, for everyone on your map to see. Now and then one rolls away.");
    this.roster = roster;
    this.dice = dice;
  }

  @Override
  public void run(Player player, Input input) {
    List<GameObject> carried =
        player.body().contents().stream().filter(item -> item.name().equals("dice")).toList();
    Refusal.unless(
        carried.stream().mapToLong(GameObject::count).sum() >= DICE,
        EmoteText.CHANCE,
        "Orcknuckle takes " + DICE + " dice.");
    String thrown =
        IntStream.rangeClosed(1, DICE)
            .mapToObj(die -> FACES.get(dice.below(FACES.size() - (die == DICE ? 0 : 1))))
            .collect(joining(", "));
    new EmoteText("(throw/throws) " + thrown)
        .show(player, roster, EmoteText.CHANCE, EmoteText.CHANCE);
    if (dice.percent(LOSS_PERCENT)) {
      dice.pick(carried).consume(1);
      player.tell(EmoteText.CHANCE, "One of your dice rolls out of sight.");
    }
  }
}
