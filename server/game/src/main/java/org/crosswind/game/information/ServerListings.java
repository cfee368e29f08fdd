package org.crosswind.game.information;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;

/** The commands that show the operator's notices, and what server this is. */
public final class ServerListings {
  private ServerListings() {}

  public static List<Command> commands(Config config) {
    String version =
        requireNonNullElse(
            ServerListings.class.getPackage().getImplementationVersion(), "(development)");
    return List.of(
        notice("motd", Tone.MOTD, "Shows the message of the day.", config, Setting.MOTD),
        notice("rules", Tone.RULES, "Shows this server's rules.", config, Setting.RULES),
        new Listing(
            "news",
            Command.Group.PLAYING,
            Tone.NEWS,
            "Shows this server's news.",
            (reader, text) -> News.items(config.notice(Setting.NEWS))),
        new Listing(
            "version",
            Command.Group.PLAYING,
            MessageType.ADMIN_VERSION.plain(),
            "Names the server's program and its version.",
            (reader, text) ->
                List.of("Crosswind " + version + ", which plays by the rules of Crossfire 1.75.")),
        new Listing(
            "language (CODE)",
            Command.Group.PLAYING,
            Command.REPLY,
            "Shows or chooses the language of the server's messages. There is only English, 'en'.",
            (reader, code) -> {
              Refusal.unless(
                  code.isEmpty() || code.equalsIgnoreCase("en"),
                  Command.REPLY,
                  "This server speaks only English, 'en'.");
              return List.of("Your language is English, 'en', which is the only one here.");
            }));
  }

  private static Command notice(String name, Tone tone, String help, Config config, Setting which) {
    return new Listing(
        name,
        Command.Group.PLAYING,
        tone,
        help,
        (reader, text) ->
            Stream.of(config.notice(which)).filter(notice -> !notice.isBlank()).toList());
  }
}
