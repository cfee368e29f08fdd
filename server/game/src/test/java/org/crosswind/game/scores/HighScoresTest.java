package org.crosswind.game.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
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
        .hasLineCount(3)
        .containsSubsequence("1,900", "Bea", "left the game", "500", "Ada");
    assertThat(reader.type("hiscore ADA")).hasLineCount(2).contains("[fixed]   2");
  }

  @Test
  void anEntryHasTheMostHitPointsManaAndGraceUnlessItWasSavedWithout(Stage stage) {
    stage
        .store()
        .write(List.of(Change.put("score/old/", "Old\nthe elf\n90\n1\nretired\nVault")))
        .join();
    var ada = withExperience(stage, 500);
    String pools =
        ada.body().get(IntField.MAXHP)
            + "/"
            + ada.body().get(IntField.MAXSP)
            + "/"
            + ada.body().get(IntField.MAXGRACE);
    ada.type("quit");
    stage.crash();

    assertThat(stage.newPlayer().type("hiscore"))
        .contains("(" + pools + ")")
        .endsWith("retired in Vault");
  }

  @Test
  void aPlayerWhoLeavesIsToldHowTheScoreCompares(Stage stage) {
    var ada = withExperience(stage, 500);
    ada.type("quit");
    assertThat(ada.heard())
        .containsSubsequence("You are now in the high score table.", "   1 ", "500");

    var again = stage.resume("Ada");
    again.body().set(LongField.EXP, 700);
    again.type("quit");
    assertThat(again.heard()).containsSubsequence("best score yet", "500", "700");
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

    assertThat(ada.type("hiscore")).hasLineCount(1).doesNotContain("Ada");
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
                            "score/n" + i + "/",
                            new Score("N" + i, "", i, 1, "", "", List.of()).text()))
                .toList())
        .join();

    withExperience(stage, 5000).type("quit");

    assertThat(stage.store().read("score/").join())
        .hasSize(HighScores.LENGTH)
        .containsKey("ada/")
        .doesNotContainKey("n1/");
  }
}
