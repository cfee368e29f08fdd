package org.crosswind.game.quests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class QuestsTest {
  private static final String QUESTS =
      """
      quest ring
      title The Lost Ring
      description
      A ring is lost.
      end_description
      step 10
      description
      Search the well.
      end_description
      end_step
      step 20
      description
      Both clues are found.
      end_description
      setwhen
      clue finished
      ring 10-15
      end_setwhen
      end_step
      step 30
      finishes_quest
      end_step
      end_quest
      quest clue
      title A Clue
      parent ring
      step 5
      finishes_quest
      end_step
      end_quest
      quest errand
      title An Errand
      restart 1
      step 10
      end_step
      step 20
      description
      The errand is run.
      end_description
      finishes_quest
      setwhen
      ring finished
      end_setwhen
      end_step
      end_quest
      """;

  private Quests quests;
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    hero = stage.mapFile("/world.quests", QUESTS).newPlayer();
    quests = stage.game().quests.quests;
  }

  @Test
  void aStartedQuestIsAnnouncedListedAndDescribed() {
    assertThat(hero.type("quest list")).contains("No quest");
    assertThat(hero.act(() -> quests.start(hero.player(), "ring", 10)))
        .contains("The Lost Ring", "Search the well.");
    assertThat(hero.type("quest list")).contains("(1) The Lost Ring");
    assertThat(hero.type("quest info 1")).contains("A ring is lost.", "Search the well.");
    assertThat(hero.type("quest info_c 1")).contains("A ring is lost.");
    assertThat(hero.type("quest info 2")).contains("No quest has that number");
  }

  @Test
  void aStepIsReachedOnceAllItsConditionsHold() {
    quests.start(hero.player(), "clue", 5);
    assertThat(quests.step(hero.player(), "ring")).isZero();
    quests.start(hero.player(), "ring", 10);
    assertThat(quests.step(hero.player(), "ring")).isEqualTo(20);
    assertThat(hero.type("quest list all")).doesNotContain("A Clue");
    assertThat(hero.type("quest info 1")).contains("A Clue");
  }

  @Test
  void aReplayableQuestGoesBackToNothingButIsRemembered() {
    quests.start(hero.player(), "ring", 30);
    assertThat(quests.step(hero.player(), "ring")).isEqualTo(30);
    assertThat(quests.step(hero.player(), "errand")).isZero();
    assertThat(quests.wasFinished(hero.player(), "errand")).isTrue();
    assertThat(hero.type("quest list all"))
        .contains(
            "An Errand (finished, and open to replay)", "Open to replay: 1. In the world: 3.");
  }

  @Test
  void anUnknownQuestOrStepChangesNothing() {
    assertThatThrownBy(() -> quests.start(hero.player(), "grail", 10))
        .hasMessageContaining("grail");
    assertThatThrownBy(() -> quests.start(hero.player(), "ring", 11))
        .hasMessageContaining("no step 11");
    assertThat(quests.journal(hero.player()).all()).isEmpty();
  }

  @Test
  void progressOutlivesACrash(Stage stage) {
    quests.start(hero.player(), "errand", 10);
    quests.start(hero.player(), "ring", 10);
    stage.tick(Checkpoints.INTERVAL);
    stage.crash();
    assertThat(stage.resume("Ada").type("quest list")).contains("(1) An Errand\n(2) The Lost Ring");
  }

  @Test
  void onlyADungeonMasterSetsAndPurges(Stage stage) {
    assertThat(hero.type("quest set ring 30")).startsWith("quest list");
    assertThat(quests.step(hero.player(), "ring")).isZero();
    var master = stage.newPlayer().dungeonMaster();
    master.type("quest Ada set ring 10");
    assertThat(quests.step(hero.player(), "ring")).isEqualTo(10);
    master.type("purge_quest_state Ada ring");
    assertThat(quests.step(hero.player(), "ring")).isZero();
  }

  @Test
  void definitionsAreReadAgainUnlessTheyHaveAFault(Stage stage) {
    quests.start(hero.player(), "ring", 10);
    stage.mapFile("/world.quests", QUESTS.replace("Lost", "Stolen"));
    hero.dungeonMaster().type("purge_quests");
    stage.mapFile("/world.quests", "quest ring\ntitle Broken\n");
    assertThat(hero.type("purge_quests")).contains("world.quests:1");
    assertThat(hero.type("quest list")).contains("The Stolen Ring");
  }

  @Test
  void aReplayableQuestShowsItsLastStepUntilTheNextLogin(Stage stage) {
    quests.start(hero.player(), "errand", 20);
    Progress finished = quests.journal(hero.player()).find(quests.named("errand"));

    assertThat(quests.stepText(hero.player(), finished)).isEqualTo("The errand is run.");
    hero.type("quit");
    assertThat(quests.stepText(stage.resume("Ada").player(), finished)).isEmpty();
  }
}
