package org.crosswind.game.masters;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;

/** The dungeon master (DM) commands that run the server, such as {@code shutdown}. */
public final class ServerCommands {
  private static final int LONGEST_NOTICE = 720;
  private static final int FASTEST_TICK = 1000;
  private static final int SLOWEST_TICK = 2_000_000;

  private final ServerControls controls;
  private final Settings settings;
  private final Commands commands;

  public ServerCommands(ServerControls controls, Settings settings, Commands commands) {
    this.controls = controls;
    this.settings = settings;
    this.commands = commands;
  }

  public List<Command> commands() {
    return List.of(
        new Shutdown(),
        new Speed(),
        new Debug(),
        MasterCommand.listing(
            "settings (WORD)",
            MasterTones.NOTICE,
            "Lists the server's settings, or those with the word in them.",
            (reader, word) ->
                Listing.containing(
                    word,
                    Arrays.stream(Setting.values())
                        .map(key -> Ascii.toLowerCase(key.name()) + " " + settings.text(key)))),
        MasterCommand.listing(
            "pluglist",
            MessageType.COMMAND_DEBUG.plain(),
            "Lists the plugins that are running.",
            (reader, text) -> controls.plugins()));
  }

  private final class Shutdown extends MasterCommand {
    Shutdown() {
      super(
          "shutdown now | MINUTES | cancel",
          "Saves everyone and stops the server, at once or after up to "
              + LONGEST_NOTICE
              + " minutes of warnings.");
    }

    @Override
    String perform(Player master, Input input) {
      switch (input.text()) {
        case "cancel" -> controls.cancelShutdown();
        case "now" -> controls.shutDownIn(Duration.ZERO);
        default -> controls.shutDownIn(Duration.ofMinutes(number(input.text(), 1, LONGEST_NOTICE)));
      }
      return "";
    }
  }

  private final class Speed extends MasterCommand {
    Speed() {
      super(
          "server_speed (MICROSECONDS)",
          "Shows or sets the length of a tick, until the server stops. The usual is 120000.");
    }

    @Override
    String perform(Player master, Input input) {
      if (!input.text().isEmpty()) {
        controls.setTickPeriod(
            Duration.ofNanos(1000L * number(input.text(), FASTEST_TICK, SLOWEST_TICK)));
      }
      return "A tick takes " + controls.tickPeriod().toNanos() / 1000 + " microseconds.";
    }
  }

  private final class Debug extends MasterCommand {
    Debug() {
      super(
          "debug (LEVEL)",
          REPLY,
          "Shows or sets how much is logged. From level 2 the log has the name of every command that anyone runs, and where.");
    }

    @Override
    String perform(Player master, Input input) {
      if (!input.text().isEmpty()) {
        commands.setTracing(number(input.text(), 0, 3) >= 2);
      }
      return commands.isTracing()
          ? "Everyone's commands are logged."
          : "Only dungeon masters' commands are logged.";
    }
  }
}
