package org.crosswind.game.masters;

import java.util.function.BiFunction;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Square;

/**
 * A command that only dungeon masters (DMs) have. It takes no time, and ends by telling them what
 * it did.
 */
abstract class MasterCommand extends Command {
  private final Tone tone;

  MasterCommand(String usage, String help) {
    this(usage, MasterTones.RESULT, help);
  }

  MasterCommand(String usage, Tone tone, String help) {
    super(usage, Group.DUNGEON_MASTER, 0, help);
    this.tone = tone;
  }

  /**
   * Carries the command out, and returns what to tell the dungeon master; empty if that comes
   * later.
   */
  abstract String perform(Player master, Input input);

  @Override
  public final void run(Player player, Input input) {
    String outcome = perform(player, input);
    if (!outcome.isEmpty()) {
      player.tell(tone, outcome);
    }
  }

  final int number(String word, int least, int most) {
    int number = number(word);
    Refusal.unless(
        number >= least && number <= most,
        "The number must be from " + least + " to " + most + ".");
    return number;
  }

  /** A command that needs nothing but its action. */
  static Command of(String usage, String help, BiFunction<Player, Input, String> action) {
    return of(usage, MasterTones.RESULT, help, action);
  }

  static Command of(
      String usage, Tone tone, String help, BiFunction<Player, Input, String> action) {
    return new MasterCommand(usage, tone, help) {
      @Override
      String perform(Player master, Input input) {
        return action.apply(master, input);
      }
    };
  }

  static Command listing(String usage, String help, Listing.Author author) {
    return listing(usage, MasterTones.RESULT, help, author);
  }

  static Command listing(String usage, Tone tone, String help, Listing.Author author) {
    return new Listing(usage, Group.DUNGEON_MASTER, tone, help, author);
  }

  /** Takes the player somewhere, once the tiles around it are ready. */
  static void bring(Travel travel, Player player, Square to) {
    travel.send(player, Destination.of(to), "That place is gone.", () -> {});
  }
}
