package org.crosswind.game.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A message or help text may tell the player to type only commands that exist. */
@Staged
class AdviceTest {
  private static final List<Path> SOURCES =
      List.of(Path.of("src/main/java"), Path.of("../protocol/src/main/java"));
  private static final Pattern STRING =
      Pattern.compile("(?s)\"\"\".*?\"\"\"|'\"'|\"(?:\\\\.|[^\"\\\\\\n])*+\"");
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?<![\\w'])(?<order>(?:[Tt]ry|[Tt]ype|command) )?'(?<name>[a-z][a-z_-]++)(?: (?<word>[a-z_-]++)(?='))?");
  private static final Pattern DO_IT_FIRST = Pattern.compile("([A-Z][a-z]+) (?:it|them) first");

  /** Quoted words that are neither commands nor what a command takes. */
  private static final Set<String> OTHER_WORDS =
      Set.of("arch", "crosswind", "en", "force", "misc", "region", "set");

  private Commands commands;
  private Actor master;

  @BeforeEach
  void enter(Stage stage) {
    commands = stage.core().commands;
    master = stage.newPlayer().dungeonMaster();
  }

  @Test
  void everyMessageAndHelpTextNamesOnlyCommandsThatExist() throws IOException {
    var faults = new ArrayList<String>();
    int strings = 0;
    for (Path folder : SOURCES) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          for (Matcher text = STRING.matcher(Files.readString(file)); text.find(); strings++) {
            unknownIn(text.group()).forEach(name -> faults.add(file.getFileName() + ": " + name));
          }
        }
      }
    }

    assertThat(strings).isGreaterThan(1000);
    assertThat(faults).isEmpty();
  }

  @Test
  void theScanFindsAdviceThatCannotBeFollowed() {
    assertThat(
            unknownIn(
                "Try 'wield sword', 'help wielding' or 'drop all'. Type 'all'. Unlock it first."))
        .containsExactly("wield", "help wielding", "all", "unlock");
  }

  private List<String> unknownIn(String text) {
    var unknown = new ArrayList<String>();
    for (Matcher quoted = QUOTED.matcher(text); quoted.find(); ) {
      String name = quoted.group("name");
      String word = quoted.group("word");
      if (name.equals("help") && word != null) {
        if (master.type("help " + word).startsWith("There is no help")) {
          unknown.add("help " + word);
        }
      } else if (!isCommand(name) && (quoted.group("order") != null || !isArgument(name))) {
        unknown.add(name);
      }
    }
    DO_IT_FIRST
        .matcher(text)
        .results()
        .map(order -> Ascii.toLowerCase(order.group(1)))
        .filter(verb -> !isCommand(verb))
        .forEach(unknown::add);
    return unknown;
  }

  private boolean isCommand(String name) {
    return commands.all().containsKey(name);
  }

  private boolean isArgument(String word) {
    Pattern whole = Pattern.compile("\\b" + word + "\\b");
    return OTHER_WORDS.contains(word)
        || commands.all().values().stream()
            .anyMatch(command -> whole.matcher(command.usage()).find());
  }
}
