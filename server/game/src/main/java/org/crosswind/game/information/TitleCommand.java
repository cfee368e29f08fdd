package org.crosswind.game.information;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.races.Dragon;

/** The command {@code title}, which shows or sets the words after the player's name. */
public final class TitleCommand extends Command {
  private static final int MAX_LENGTH = 47;
  private static final Tone TONE = MessageType.COMMAND_CONFIG.plain();

  private final Settings settings;

  public TitleCommand(Settings settings) {
    super(
        "title (TEXT | clear)",
        Group.PLAYING,
        0,
        "Shows or sets the words that follow your name. A dragon's title goes by its age, and cannot be set.");
    this.settings = settings;
  }

  @Override
  public void run(Player player, Input input) {
    String text = input.text();
    if (text.isEmpty()) {
      show(player);
      return;
    }
    Refusal.unless(
        settings.isOn(Setting.SET_TITLE),
        TONE,
        "This server does not let players choose their titles.");
    Refusal.unless(!Dragon.isDragon(player.body()), TONE, "A dragon has to grow into its title.");
    Refusal.unless(
        text.length() <= MAX_LENGTH, TONE, "A title has at most " + MAX_LENGTH + " characters.");
    if (text.equals("clear") || text.equals("default")) {
      player.sheet().put(SheetKeys.TITLE, "");
      show(player);
    } else {
      // The client shows the new title by itself.
      player.sheet().put(SheetKeys.TITLE, PlayerText.plain(text));
    }
  }

  private static void show(Player player) {
    player.tell(TONE, "You are " + player.name() + " " + player.title() + ".");
  }
}
