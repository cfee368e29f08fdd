package org.crosswind.game.races;

import java.util.Locale;
import org.crosswind.content.fields.AttackType;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** The command {@code resistances}, which lists the player's resistance to each attack type. */
public final class ResistancesCommand extends Command {
  public ResistancesCommand() {
    super(
        "resistances",
        Group.PLAYING,
        0,
        "Lists how many percent of each kind of attack you withstand. A dragon also sees how much of that is its own skin.");
  }

  @Override
  public void run(Player player, Input input) {
    Dragon dragon = Dragon.of(player.body());
    for (AttackType type : AttackType.ALL) {
      if (type != AttackType.INTERNAL) {
        player.tell(
            Tone.INFO,
            String.format(
                    Locale.ROOT,
                    "[fixed]%-14s %+4d",
                    type.title(),
                    player.body().get(type.resistance()))
                + (dragon != null && Dragon.ELEMENTS.contains(type)
                    ? "  (skin " + dragon.skin().get(type.resistance()) + ")"
                    : ""));
      }
    }
  }
}
