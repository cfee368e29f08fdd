package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a bare {@code apply} reaches. */
@Staged
class ApplyingTest {
  private static Actor above(Stage stage, String signField, String... cover) {
    Actor hero = stage.map("@").enter();
    hero.square().addBelow(hero.body(), stage.create("sign", signField, Sketch.msg("Found")));
    for (String field : cover) {
      hero.square().addBelow(hero.body(), stage.create("prop", field.split(";", -1)));
    }
    return hero;
  }

  @Test
  void aSecondFloorIsReached(Stage stage) {
    assertThat(above(stage, "is_floor 1", "is_floor 1").type("apply")).isEqualTo("Found");
  }

  @Test
  void aThirdFloorIsNot(Stage stage) {
    assertThat(above(stage, "is_floor 1", "is_floor 1", "is_floor 1").type("apply"))
        .contains("nothing here");
  }

  @Test
  void whatLiesUnderTheFloorIsNot(Stage stage) {
    assertThat(above(stage, "is_floor 0", "is_floor 1").type("apply")).contains("nothing here");
  }

  @ParameterizedTest
  @CsvSource({"move_on walk, Found", "move_on fly_low, nothing here", "move_on 0, nothing here"})
  void whatIsInvisibleIsReachedOnlyIfAStepWouldSetItOff(String field, String said, Stage stage) {
    Actor hero = stage.map("@").put('@', "sign", "invisible 1", field, Sketch.msg("Found")).enter();

    assertThat(hero.type("apply")).contains(said);
  }

  @ParameterizedTest
  @CsvSource({"type 6;unpaid 1", "type 15", "type 82", "type 98;no_pick 1;move_type fly_low"})
  void whatCannotBeUsedWhereItLiesIsPassedOver(String fields, Stage stage) {
    assertThat(above(stage, "is_floor 0", fields).type("apply")).isEqualTo("Found");
  }

  @Test
  void anOpenContainerIsLookedIntoInsteadOfTheGround(Stage stage) {
    String bun = Sketch.thing("prop", "name bun", "type 6");
    Actor hero = stage.map("@").put('@', "prop", "name crate", "type 122", bun).enter();

    assertThat(hero.type("apply")).contains("open the crate");
    assertThat(hero.type("apply")).contains("eat the bun");
    assertThat(hero.type("apply")).contains("close the crate");
  }

  @Test
  void anAttemptThatComesToNothingIsHeardAndRefusedAsAnApplyError(Stage stage) {
    Actor hero = stage.newPlayer();
    hero.player().setHearsSounds(true);
    hero.give("ruby");

    hero.apply("ruby");

    assertThat(hero.notices())
        .endsWith(new Notice.Text(0, 13, 1, "You find no way to use the ruby."))
        .anyMatch(notice -> notice instanceof Notice.Sound sound && sound.action().equals("apply"));
  }
}
