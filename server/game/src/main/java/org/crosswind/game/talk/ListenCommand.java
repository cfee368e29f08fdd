package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Urgency;

/**
 * The command {@code listen}, which sets how many of the messages to the whole game a player hears.
 */
public final class ListenCommand extends Command {
  public ListenCommand() {
    super(
        "listen (LEVEL)",
        Group.TALKING,
        0,
        "Sets how much you hear from afar: 10 is everything, 9 drops chat, 5 also who comes and goes, 1 also shouts, and 0 even tells.");
  }

  @Override
  public void run(Player player, Input input) {
    if (!input.text().isEmpty()) {
      int level = number(input.text());
      Refusal.unless(level >= 0, REPLY, "The listen level cannot be below 0.");
      player.setListenLevel(Math.min(level, Urgency.HEAR_ALL));
    }
    player.tell(REPLY, "Your listen level is " + player.listenLevel() + ".");
  }
}
