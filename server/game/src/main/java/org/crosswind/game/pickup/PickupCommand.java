package org.crosswind.game.pickup;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** The command {@code pickup}, which sets the pickup mode. */
public final class PickupCommand extends Command {
  public PickupCommand() {
    super(
        "pickup (NUMBER | +KIND | -KIND | !KIND)",
        Group.PLAYING,
        0,
        "Sets what you pick up as you walk. The numbers are 0 nothing, 1 one thing, 2 one thing and stop, 3 just stop, 4 everything, 5 everything and stop, 6 magical things, 7 money and gems, and above that anything worth so much silver per 100 g. Or switch kinds on, off or over: "
            + Arrays.stream(PickupFlag.values()).map(PickupFlag::word).collect(joining(", "))
            + ". By itself it goes on to the next number, or lists the kinds that are on.");
  }

  @Override
  public void run(Player player, Input input) {
    PickupMode old = PickupMode.of(player);
    PickupMode mode = changed(old, input.text());
    mode.saveFor(player);
    boolean inhibited = mode.has(PickupFlag.INHIBIT);
    // Clients send a number whenever a box is ticked in their menu, and expect no answer.
    if (mode.isNumbered()) {
      player.tell(Tone.SUCCESS, "Picking up: " + mode.describe() + ".");
    } else if (input.text().isEmpty() || mode.has(PickupFlag.DEBUG)) {
      player.tell(Tone.INFO, "Picking up: " + mode.describe() + ".");
    } else if (inhibited != old.has(PickupFlag.INHIBIT) && Longs.tryParse(input.text()) == null) {
      player.tell(
          Tone.INFO, inhibited ? "You stop picking things up." : "You pick things up again.");
    }
  }

  private PickupMode changed(PickupMode mode, String text) {
    if (text.isEmpty()) {
      return mode.isFlagged() ? mode : mode.next();
    }
    // Clients send the 32 bits signed or unsigned.
    Long number = Longs.tryParse(text);
    if (number != null) {
      expect(number >= Integer.MIN_VALUE && number <= 0xFFFF_FFFFL);
      return new PickupMode(number.intValue());
    }
    char sign = text.charAt(0);
    expect(sign == '+' || sign == '-' || sign == '!');
    PickupFlag flag =
        Arrays.stream(PickupFlag.values())
            .filter(each -> each.word().equalsIgnoreCase(text.substring(1)))
            .findFirst()
            .orElseThrow(() -> new Refusal("There is no such kind. 'help pickup' lists them."));
    return mode.with(flag, sign == '!' ? !mode.has(flag) : sign == '+');
  }
}
