package org.crosswind.game.information;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.races.Dragon;

/** The command {@code title}, which shows or sets the words after the player's name. */
public final class TitleCommand extends Command {
  private static final int MAX_LENGTH = 47;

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
    if (!text.isEmpty()) {
      Refusal.unless(
          settings.isOn(Setting.SET_TITLE),
          "This server does not let players choose their titles.");
      Refusal.unless(!Dragon.isDragon(player.body()), "A dragon has to grow into its title.");
      Refusal.unless(
          text.length() <= MAX_LENGTH, "A title has at most " + MAX_LENGTH + " characters.");
      player
          .sheet()
          .put(
              SheetKeys.TITLE,
              text.equals("clear") || text.equals("default") ? "" : PlayerText.plain(text));
    }
    player.tell(Tone.INFO, "You are " + player.name() + " " + player.title() + ".");
  }
}
