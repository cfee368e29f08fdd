package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.Tone;

/** Shows or sets a preference. */
public class PreferenceCommand extends Command {
  private static final Tone CONFIG = MessageType.COMMAND_CONFIG.plain();

  private final Preference<?> preference;

  public PreferenceCommand(Preference<?> preference, String help) {
    super(
        preference.key()
            + preference.choices().map(Preference::word).collect(joining(" | ", " (", ")")),
        Group.PLAYING,
        0,
        help);
    this.preference = preference;
  }

  @Override
  public void run(Player player, Input input) {
    if (!input.text().isEmpty()) {
      Refusals.toldAs(CONFIG, () -> expect(preference.named(input.text()) != null));
      player.sheet().put(SheetKey.text(preference.key()), Ascii.toLowerCase(input.text()));
    }
    player.tell(
        CONFIG,
        "Your "
            + preference.key()
            + " setting is '"
            + Preference.word(preference.of(player))
            + "'.");
  }
}
