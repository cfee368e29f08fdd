package org.crosswind.game.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class SuggestionsTest {
  @ParameterizedTest
  @CsvSource({
    "inv, inventory",
    "n, north",
    "SW, southwest",
    "aplly, apply",
    "tkae, take",
    "invetnroy, inventory",
    "skils, skills"
  })
  void aMistypedCommandGetsTheNearestName(String typed, String meant, Stage stage) {
    assertThat(stage.newPlayer().type(typed + " sword"))
        .isEqualTo("There is no command '" + typed + "'. Did you mean '" + meant + "'?");
  }

  @Test
  void aMistypedHelpSubjectMayBeATopicOrACommand(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(hero.type("help trap")).endsWith("Did you mean 'help traps'?");
    assertThat(hero.type("help pary")).endsWith("Did you mean 'help party'?");
    assertThat(hero.type("help xyzzy")).endsWith("Try 'help topics'.");
    assertThat(hero.type("help topics")).contains("traps");
    assertThat(hero.type("help TRAPS")).contains("'disarm'");
  }

  @Test
  void onlyWhatThePlayerMayUseIsSuggested(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(hero.type("banihs") + hero.type("help banihs")).doesNotContain("banish");
    assertThat(hero.dungeonMaster().type("banihs")).contains("'banish'");
  }

  @Test
  void aLongWordIsCutShortAndMarkupStaysText(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(hero.type("[b]" + "x".repeat(4000)))
        .startsWith("There is no command '(b)x")
        .endsWith("...'. Try 'help commands'.")
        .hasSizeLessThan(100);
    assertThat(hero.type("help " + "x".repeat(4000))).hasSizeLessThan(100);
  }
}
