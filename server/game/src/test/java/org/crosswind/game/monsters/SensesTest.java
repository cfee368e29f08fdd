package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class SensesTest {
  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static Actor inHall(Stage stage, int darkness) {
    return Den.enter(stage.map("@" + Den.field(12, 5).substring(1)).header("darkness " + darkness));
  }

  private static boolean comes(Stage stage, Actor hero, int x, int y, String... fields) {
    GameObject beast = Den.put(stage, hero.map(), x, y, "beast", fields);
    stage.tick(40);
    boolean came = Den.touches(beast, hero.body());
    beast.destroy();
    return came;
  }

  /** Each row was measured on the C server, with a kobold. */
  @ParameterizedTest
  @CsvSource({
    "0,1,8,0,7,0,true",
    "0,1,8,0,8,0,false",
    "0,1,8,0,7,3,true",
    "0,1,5,0,4,0,true",
    "0,1,5,0,5,0,false",
    "0,1,5,0,4,3,false",
    "0,1,0,0,2,0,true",
    "0,1,0,0,3,0,false",
    "0,0,8,0,9,0,true",
    "2,1,8,0,2,0,true",
    "2,1,8,0,3,0,false",
    "2,0,20,0,4,0,true",
    "2,0,20,0,5,0,false",
    "2,1,8,1,4,0,true",
    "2,1,8,1,5,0,false"
  })
  void wakesAtTheSameDistanceAsInTheCServer(
      int darkness,
      int sleep,
      int wisdom,
      int infravision,
      int x,
      int y,
      boolean wakes,
      Stage stage) {
    assertThat(
            comes(
                stage,
                inHall(stage, darkness),
                x,
                y,
                "sleep " + sleep,
                "Wis " + wisdom,
                "can_see_in_dark " + infravision))
        .isEqualTo(wakes);
  }

  @Test
  void stealthHalvesTheWakingDistance(Stage stage) {
    var hero = inHall(stage, 0);
    hero.give("prop", "type 99", "applied 1", "stealth 1");

    assertThat(comes(stage, hero, 5, 0, "sleep 1")).isFalse();
    assertThat(comes(stage, hero, 4, 0, "sleep 1")).isTrue();
  }

  @Test
  void aLightGivesAPlayerAwayInTheDark(Stage stage) {
    var hero = inHall(stage, 3);
    assertThat(comes(stage, hero, 9, 0)).isFalse();

    Den.put(stage, hero.map(), 0, 1, "prop", "glow_radius 2");

    assertThat(comes(stage, hero, 9, 0)).isTrue();
  }

  @Test
  void onlyTheUndeadAndTheKeenEyedFindTheInvisible(Stage stage) {
    var hero = inHall(stage, 0);
    hero.body().set(IntField.INVISIBLE, 5000);

    assertThat(comes(stage, hero, 3, 0)).isFalse();
    assertThat(comes(stage, hero, 3, 0, "undead 1")).isTrue();
    assertThat(comes(stage, hero, 3, 0, "see_invisible 1")).isTrue();
  }

  @Test
  void aHiderEscapesDistantEyesButNotAWiseNeighbour(Stage stage) {
    var hero = inHall(stage, 0);
    Invisibility.hide(hero.body(), 5000);

    assertThat(comes(stage, hero, 8, 0, "see_invisible 1")).isFalse();
    comes(stage, hero, 1, 0, "level 60");

    assertThat(hero.body().isInvisible()).isFalse();
    assertThat(hero.heard()).contains("has found you");
  }

  @Test
  void theBlindNoticeOnlyWhatIsClose(Stage stage) {
    var hero = inHall(stage, 0);

    assertThat(comes(stage, hero, 3, 0, "is_blind 1")).isFalse();
    assertThat(comes(stage, hero, 2, 0, "is_blind 1")).isTrue();
  }

  @Test
  void aDungeonMasterIsLeftAlone(Stage stage) {
    assertThat(comes(stage, inHall(stage, 0).dungeonMaster(), 3, 0)).isFalse();
  }
}
