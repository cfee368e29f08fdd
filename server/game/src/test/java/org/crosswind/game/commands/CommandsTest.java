package org.crosswind.game.commands;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.text.Numbers;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class CommandsTest {
  private static final Path PAGE = Path.of("../../docs/commands.md");
  private static final String INTRODUCTION =
      """
      # Commands

      This page lists every command, for players and dungeon masters (DMs). To give a command, press the apostrophe key in the client, type the
      command and press Enter. In the game, `help COMMAND` shows the same text as this page, and `help topics` lists other subjects.
      If you mistype a command or a subject, the server suggests the nearest one that you may use.

      For example, the usage `drop (COUNT) NAME | all | cursed | unpaid` lets you type any of these:

      ```text
      drop arrows
      drop 5 arrows
      drop cursed
      ```

      Words in capitals stand for what you fill in. Round brackets mark what you may leave out, and a bar separates choices. You may cut a player's
      name short. The column "Turns" is the time that the command takes, where one turn is the time of one step.

      <!-- The tests write this page from the commands' own usage and help. Change those, and run `mvn verify`. -->
      """;

  private static String page(Commands commands) {
    var page = new StringBuilder(INTRODUCTION);
    for (Command.Group group : Command.Group.values()) {
      page.append("\n## ")
          .append(group.heading())
          .append("\n\n| Command | Turns | What it does |\n|---|---|---|\n");
      commands
          .all()
          .forEach(
              (name, command) -> {
                if (command.group() == group) {
                  boolean alias = !name.equals(command.name());
                  page.append(
                      Stream.of(
                              "`" + (alias ? name : command.usage()) + "`",
                              Numbers.plain(command.time()),
                              alias ? "The same as `" + command.name() + "`." : command.help())
                          .map(
                              cell ->
                                  cell.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' '))
                          .collect(joining(" | ", "| ", " |\n")));
                }
              });
    }
    return page.toString();
  }

  @Test
  void theManualListsEveryCommand(Stage stage) throws IOException {
    String page = page(stage.core().commands);
    // CI sets the property, so that a page which was not committed fails there.
    if (!Boolean.getBoolean("docs.frozen")
        && !Files.readString(PAGE).replace("\r\n", "\n").equals(page)) {
      Files.writeString(PAGE, page);
    }

    assertThat(Files.readString(PAGE))
        .as("docs/commands.md is out of date; run mvn verify, and commit it")
        .isEqualToNormalizingNewlines(page)
        .contains("| `get` | 1 | The same as `take`. |", "## Dungeon master");
  }

  @Test
  void playersNeitherSeeNorRunTheDungeonMastersCommands(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(hero.type("help commands")).contains("hiscore").doesNotContain("banish");
    stage
        .core()
        .commands
        .all()
        .forEach(
            (name, command) -> {
              if (command.group() == Command.Group.DUNGEON_MASTER) {
                assertThat(hero.type(name + " Ada")).startsWith("There is no command");
              }
            });
    assertThat(hero.dungeonMaster().type("help banish")).startsWith("banish PLAYER\n");
  }

  @Test
  void whatClientsSendByThemselvesIsAcceptedQuietly(Stage stage) {
    assertThat(stage.newPlayer().type("output-count 1")).isEmpty();
  }

  @Test
  void aLongListingIsCutShort(Stage stage) {
    stage
        .core()
        .commands
        .add(
            new Listing(
                "many",
                Command.Group.PLAYING,
                Tone.INFO,
                "Lists.",
                (reader, text) -> Collections.nCopies(Listing.MAX_LINES + 5, "x")));

    assertThat(stage.newPlayer().type("many"))
        .hasLineCount(Listing.MAX_LINES + 1)
        .endsWith("and 5 more.");
  }

  /** The stage fails the test on any fault. */
  @Test
  void noArgumentMakesACommandFaultOrLosesThePlayer(Stage stage) {
    var master = stage.map("@..").enter();
    for (String name : stage.core().commands.all().keySet()) {
      for (String text :
          List.of(
              "",
              "-1",
              "99999999999",
              "me me",
              "$7 x",
              "Ada -2147483648",
              "[b]\0 %s $1 ../..",
              "\"",
              "me speed NaN",
              "x".repeat(3000))) {
        if (!name.equals("quit")) {
          master.player().setDungeonMaster(true);
          master.type(name + " " + text);
          master.player().orders().setHeading(Direction.STAY);
        }
      }
    }
    assertThat(master.body().isInPlay()).isTrue();
  }

  @Test
  void extraSpacesAfterTheNameAreDropped(Stage stage) {
    assertThat(stage.newPlayer().type("say   hello ")).isEqualTo("You say: hello");
  }

  /** The default keys and buttons of GTK and JXClient. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "apply",
        "brace",
        "disarm",
        "examine",
        "get",
        "take",
        "help",
        "mapinfo",
        "maps",
        "who",
        "search",
        "stay",
        "stay f",
        "stay fire",
        "north f",
        "run 1",
        "run_stop",
        "fire 1",
        "fire_stop",
        "rotateshoottype",
        "rotateshoottype -",
        "rotateshoottype -1",
        "pickup !inhibit",
        "pickup 2147483648",
        "ready_skill throwing",
        "use_skill disarm traps",
        "knowledge show 1",
        "knowledge attempt 1",
        "quest info_c 1"
      })
  void whatTheClientsSendByDefaultIsUnderstood(String line, Stage stage) {
    assertThat(stage.newPlayer().type(line)).doesNotContain("no command", "Usage");
  }
}
