package org.crosswind.game.combat;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;

/** The command {@code wimpy}, which sets the share of hit points at which a player flees. */
public final class WimpyCommand extends Command {

  public WimpyCommand() {
    super(
        "wimpy (PERCENT)",
        Group.PLAYING,
        0,
        "Makes you run from an attacker when your hit points fall below this percentage, from 0 for never to 100.");
  }

  @Override
  public void run(Player player, Input input) {
    if (!input.text().isEmpty()) {
      int percent = number(input.text());
      Refusal.unless(
          percent >= 0 && percent <= 100, CombatTones.SETTING, "Give a percentage from 0 to 100.");
      player.sheet().put(SheetKeys.WIMPY, percent);
    }
    int percent = player.sheet().get(SheetKeys.WIMPY);
    player.tell(
        CombatTones.SETTING,
        percent == 0
            ? "You never run from a fight."
            : "You run when below " + percent + "% of your hit points.");
  }
}
