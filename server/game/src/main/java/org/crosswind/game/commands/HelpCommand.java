package org.crosswind.game.commands;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** The command {@code help}, which explains the game or a command, or lists the commands. */
public final class HelpCommand extends Command {
  private static final String INTRODUCTION =
      """
      Walk with the arrow keys. Stand on a building, a stair or a sign and 'apply' to use it.
      'take' and 'drop' move things, and 'say' talks to those nearby.
      The game saves you all the time. A bed is where you wake after a long absence.
      'help commands' lists every command, 'help topics' the other subjects, and 'help NAME' explains one.""";

  private final Commands commands;

  public HelpCommand(Commands commands) {
    super(
        "help (COMMAND | TOPIC | commands | topics)",
        Group.PLAYING,
        0,
        "Explains the game, a command or a topic, or lists the commands or the topics.");
    this.commands = commands;
  }

  @Override
  public void run(Player player, Input input) {
    String subject = Ascii.toLowerCase(input.text());
    switch (subject) {
      case "" -> player.tell(Tone.INFO, INTRODUCTION);
      case "commands" -> listCommands(player);
      case "topics" -> {
        player.tell(Tone.INFO, "Topics:\n" + topics().collect(joining(" ")));
        listCommands(player);
      }
      default -> player.tell(Tone.INFO, explain(player, subject));
    }
  }

  private static Stream<String> topics() {
    return Arrays.stream(HelpTopic.values()).map(HelpTopic::title);
  }

  private void listCommands(Player player) {
    for (Group group : Group.values()) {
      List<String> names = commands.names(player, group);
      if (!names.isEmpty()) {
        player.tell(Tone.INFO, group.heading() + ":\n" + String.join(" ", names));
      }
    }
  }

  private String explain(Player player, String subject) {
    Command command = commands.find(player, subject);
    if (command != null) {
      return command.usage() + "\n" + command.help();
    }
    return Arrays.stream(HelpTopic.values())
        .filter(topic -> topic.title().equals(subject))
        .map(topic -> topic.text)
        .findFirst()
        .orElseThrow(() -> unknown(player, subject));
  }

  private Refusal unknown(Player player, String subject) {
    List<String> subjects =
        Streams.concat(Stream.of("commands", "topics"), topics(), commands.names(player).stream())
            .toList();
    return new Refusal(
        Tone.INFO,
        "There is no help on "
            + Suggestions.quote(subject)
            + ". "
            + Suggestions.closest(subject, subjects)
                .map(name -> "Did you mean 'help " + name + "'?")
                .orElse("Try 'help topics'."));
  }
}
