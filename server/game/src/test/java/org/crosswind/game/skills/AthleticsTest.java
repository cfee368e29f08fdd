package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.stats.SkillKind.*;
import static org.crosswind.world.Direction.EAST;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Staged
class AthleticsTest {
  @BeforeEach
  void open(Stage stage) {
    School.open(stage);
  }

  @Test
  void aJumpClearsWaterButNotAWall(Stage stage) {
    var hero = stage.map("@~~..#.").put('~', "prop", "move_block walk").enter();
    School.teach(hero, JUMPING, 1);

    School.use(hero, JUMPING);
    assertThat(hero.square().x()).isEqualTo(3);
    School.use(hero, JUMPING);
    assertThat(hero.square().x()).isEqualTo(4);

    hero.give("prop", "weight 90000");
    assertThat(School.use(hero, JUMPING)).contains("load");
  }

  @Test
  void aJumpIntoACreatureIsAKick(Stage stage) {
    var hero = stage.map("@.M.").put('M', "dummy").enter();
    School.teach(hero, JUMPING, 1);

    School.practise(hero, JUMPING, () -> School.creatureAt(hero, 2).get(IntField.HP) < 500);

    assertThat(hero.square().x()).isEqualTo(1);
    assertThat(hero.heard()).contains("Readied skill: jumping.", "Your kick lands on dummy.");
  }

  @Test
  void levitationOutlastsAChangeOfSkillAndEndsWhenUsedAgain(Stage stage) {
    var hero = stage.map("@~.~").put('~', "prop", "move_block walk").enter();
    School.teach(hero, LEVITATION, 1);
    School.teach(hero, SINGING, 1);
    double speed = hero.body().speed();

    School.use(hero, LEVITATION);
    hero.type("ready_skill singing");
    assertThat(hero.body().speed()).isEqualTo(speed);
    assertThat(hero.walk(EAST, 2).square().x()).isEqualTo(2);

    School.use(hero, LEVITATION);
    assertThat(hero.walk(EAST)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"CLIMBING,is_hilly", "WOODSMAN,is_wooded"})
  void knowingTheGroundMakesItQuicker(SkillKind kind, String ground, Stage stage) {
    var hero =
        stage
            .map("@^.^.")
            .put('^', "prop", ground + " 1", "move_slow walk", "move_slow_penalty 40")
            .enter();
    long start = stage.core().clock.ticks();
    hero.walk(EAST, 2);
    long unskilled = stage.core().clock.ticks() - start;

    School.teach(hero, kind, 1);
    hero.walk(EAST, 2);

    assertThat(stage.core().clock.ticks() - start - unskilled).isLessThan(unskilled / 2);
  }

  @Test
  void meditationNeedsEmptyHandsAndRestoresManaBeforeHealth(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject body = hero.body();
    var attempt =
        stage
            .game()
            .skills
            .techniques
            .attempt(hero.body(), School.teach(hero, MEDITATION, 1), EAST, "");
    hero.give("blade", "applied 1");
    assertThat(School.use(hero, MEDITATION)).contains("blade keeps you");
    hero.apply("blade");
    body.set(IntField.HP, 1);
    body.add(IntField.SP, -1);

    stage.game().skills.techniques.use(attempt);
    assertThat(List.of(body.get(IntField.SP), body.get(IntField.HP)))
        .containsExactly(body.get(IntField.MAXSP), 1);
    stage.game().skills.techniques.use(attempt);
    assertThat(body.get(IntField.HP)).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "PUNCHING",
        "KARATE",
        "CLAWING",
        "FLAME_TOUCH",
        "WRAITH_FEED",
        "ONE_HANDED_WEAPON",
        "TWO_HANDED_WEAPON"
      })
  void meleeSkillsStrikeAheadAndUnarmedOnesPutTheWeaponAway(SkillKind kind, Stage stage) {
    var hero = stage.map("@M").put('M', "dummy").enter();
    School.teach(hero, kind, 1);
    GameObject blade = hero.give("blade", "applied 1");

    School.practise(hero, kind, () -> School.creatureAt(hero, 1).get(IntField.HP) < 500);

    assertThat(blade.is(Flag.APPLIED)).isEqualTo(!kind.isUnarmed());
  }

  @Test
  void throwingTakesTheMarkedThingBeforeOneMadeForIt(Stage stage) {
    var hero = stage.map("@...#").enter();
    School.teach(hero, THROWING, 1);
    hero.player().setFacing(EAST);
    assertThat(hero.type("throw")).contains("nothing made for throwing");
    hero.give("blade", "race throwing", "is_thrown 1", "nrof 3");
    GameObject ruby = hero.give("ruby");
    hero.player().setMarked(ruby);

    hero.type("throw");
    hero.type("throw");
    stage.runUntil(() -> ruby.square() != null);

    assertThat(ruby.square().x()).isEqualTo(3);
    assertThat(hero.carried("blade")).isEqualTo(2);
  }
}
