package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** The command {@code cointoss}. */
public final class CoinTossCommand extends Command {
  private final Roster roster;
  private final Dice dice;

  public CoinTossCommand(Roster roster, Dice dice) {
    super("cointoss", Group.TALKING, 0, "Tosses a coin where everyone on your map can see it.");
    this.roster = roster;
    this.dice = dice;
  }

  @Override
  public void run(Player player, Input input) {
    new EmoteText("(toss/tosses) a coin: " + (dice.oneIn(2) ? "heads" : "tails"))
        .show(
            player,
            roster,
            EmoteText.CHANCE,
            MessageType.COMMUNICATION_RANDOM.in(Tone.Colour.WHITE));
  }
}
