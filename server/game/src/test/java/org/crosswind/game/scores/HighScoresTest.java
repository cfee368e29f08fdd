package org.crosswind.game.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.saves.Change;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Staged
class HighScoresTest {
  private static Actor withExperience(Stage stage, long experience) {
    var actor = stage.newPlayer();
    actor.body().set(LongField.EXP, experience);
    return actor;
  }

  @Test
  void theBestOfEachCharacterIsRankedAndOutlastsACrash(Stage stage) {
    var ada = withExperience(stage, 500);
    withExperience(stage, 1900).type("quit");
    ada.type("hiscore");
    ada.body().set(LongField.EXP, 100);
    ada.type("quit");
    stage.crash();

    var reader = stage.newPlayer();

    assertThat(reader.type("hiscore"))
        .hasLineCount(2)
        .containsSubsequence("1,900", "Bea", "left the game", "500", "Ada");
    assertThat(reader.type("hiscore ADA")).hasLineCount(1).startsWith("[fixed]   2");
  }

  @Test
  void aDeathIsRecordedWithItsCause(Stage stage) {
    var ada = withExperience(stage, 1500);

    stage.game().combat.playerDeath.kill(ada.player(), "starvation");
    stage.tick(20);

    assertThat(ada.type("hiscore")).contains("1,500", "was killed by starvation");
  }

  @Test
  void withoutRealWizAFormerDungeonMasterStaysOut(Stage stage) {
    stage.config("settings", "real_wiz false\n");
    var ada = withExperience(stage, 500).dungeonMaster();

    ada.type("nodm");

    assertThat(ada.type("hiscore")).isEqualTo("There is nothing to list.");
  }

  @Test
  void theLowestScoreFallsOffAFullTable(Stage stage) {
    stage
        .store()
        .write(
            IntStream.rangeClosed(1, HighScores.LENGTH)
                .mapToObj(
                    i ->
                        Change.put(
                            "score/n" + i + "/", new Score("N" + i, "", i, 1, "", "").text()))
                .toList())
        .join();

    withExperience(stage, 5000).type("quit");

    assertThat(stage.store().read("score/").join())
        .hasSize(HighScores.LENGTH)
        .containsKey("ada/")
        .doesNotContainKey("n1/");
  }
}
