package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class RepertoireTest {
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    hero = School.open(stage).map("@..").enter();
  }

  @Test
  void commandsSayWhatIsMissing() {
    assertThat(hero.type("use_skill")).startsWith("Usage");
    assertThat(hero.type("ready_skill juggling")).contains("no such skill");
    assertThat(hero.type("search")).contains("you need the skill find traps");
  }

  @Test
  void skillsListsLevelsAndCanBeFiltered() {
    School.teach(hero, SkillKind.HIDING, 3);
    School.teach(hero, SkillKind.SINGING, 1);

    assertThat(hero.type("skills"))
        .containsPattern("hiding +level +3")
        .contains("singing", "God: none");
    assertThat(hero.type("skills -l hid")).contains("permanent").doesNotContain("singing");
  }

  @Test
  void aReadiedSkillIsWhatFiringUses() {
    School.teach(hero, SkillKind.SINGING, 1);

    hero.type("ready_skill SING");

    assertThat(hero.player().range()).isEqualTo("Skill: singing");
    assertThat(hero.type("fire 3")).contains("song");
  }

  @Test
  void aToolLendsItsSkillOnlyWhileItIsCarriedAndPaidFor() {
    hero.give("tool", "skill singing");
    hero.apply("tool");
    assertThat(hero.player().range()).isEqualTo("Skill: singing");
    assertThat(hero.type("use_skill singing")).contains("song");

    hero.type("drop tool");
    hero.give("tool", "skill singing", "unpaid 1");

    assertThat(hero.type("use_skill singing")).contains("no such skill");
    assertThat(hero.type("skills")).contains("needs its tool");
  }

  @Test
  void aScrollTeachesOnceAndIsUsedUpEvenByAFailure() {
    hero.give("prop", "name scroll", "type 130", "skill oratory", "nrof 50", "weight 1");
    int read = 0;
    for (; Skills.find(hero.body(), SkillKind.ORATORY) == null; read++) {
      hero.apply("scroll");
    }

    assertThat(hero.apply("scroll")).contains("You know all");
    assertThat(hero.carried("scroll")).isEqualTo(50 - read);
    assertThat(Skills.find(hero.body(), SkillKind.ORATORY).get(IntField.LEVEL)).isEqualTo(1);
  }

  @Test
  void aScrollOfNoKnownSkillIsKept() {
    hero.give("prop", "name scroll", "type 130", "skill juggling", "weight 1");

    assertThat(hero.apply("scroll")).contains("'juggling'");
    assertThat(hero.carried("scroll")).isEqualTo(1);
  }

  @Test
  void anAddedTechniqueTakesOverOnlyWhenItSuits(Stage stage) {
    GameObject alchemy = School.teach(hero, SkillKind.ALCHEMY, 1);
    stage
        .game()
        .skills
        .techniques
        .add(
            new Technique() {
              @Override
              public long perform(Attempt attempt) {
                return 7;
              }

              @Override
              public boolean suits(Attempt attempt) {
                return attempt.words().equals("a brew");
              }
            },
            SkillKind.ALCHEMY);

    assertThat(hero.type("use_skill alchemy")).contains("none the wiser");
    hero.type("use_skill alchemy a brew");

    assertThat(alchemy.get(LongField.EXP)).isEqualTo(7);
    assertThat(hero.body().get(LongField.EXP)).isEqualTo(7);
  }

  @Test
  void aSkillWithNoTechniqueIsReportedByName() {
    hero.give(
        "prop",
        "type 43",
        "subtype 99",
        "name juggling",
        "skill juggling",
        "level 1",
        "can_use_skill 1");

    assertThat(hero.type("use_skill juggling")).contains("does not support the skill 'juggling'");
  }

  @Test
  void settingTrapsDoesNothing() {
    School.teach(hero, SkillKind.SET_TRAP, 1);

    assertThat(School.use(hero, SkillKind.SET_TRAP)).contains("Nobody knows how to set traps");
  }

  @Test
  void readyingASkillSaysTheWordsThatJxclientReads() {
    School.teach(hero, SkillKind.KARATE, 1).set(IntField.WC, 1);
    School.teach(hero, SkillKind.PUNCHING, 1).set(IntField.WC, 1);

    assertThat(hero.type("ready_skill karate")).startsWith("Readied skill: karate.");
    assertThat(Tones.of(hero, "ready_skill pun")).isEqualTo("0/13/2 0/11/10 0/13/3 0/11/9");
    assertThat(hero.type("ready_skill pun")).isEmpty();
  }

  @Test
  void usingASkillOnceLeavesItsToolAndTheRangeAttackAlone() {
    GameObject tool = hero.give("tool", "skill singing");

    assertThat(hero.type("use_skill singing")).contains("song");
    assertThat(tool.is(Flag.APPLIED)).isFalse();
    assertThat(hero.player().range()).isEqualTo("Range: nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "LOCKPICKING, 0/12/2",
    "THROWING, 0/12/2",
    "CLIMBING, 0/12/2",
    "ORATORY, 0/12/4",
    "STEALING, 0/12/4",
    "JEWELER, 0/12/3",
    "DETECT_MAGIC, 0/12/3",
    "LEVITATION, 0/12/3",
    "HARVESTING, 1/12/4",
    "DISARM_TRAPS, ''"
  })
  void aSkillWithNothingToWorkOnAnswersInItsOwnType(SkillKind kind, String tones) {
    School.teach(hero, kind, 1);

    assertThat(Tones.during(hero, () -> School.use(hero, kind))).isEqualTo(tones);
  }

  @Test
  void skillsTellsThePermanentPartAsAPercentageOrInFull() {
    GameObject skill = School.teach(hero, SkillKind.HIDING, 3);
    skill.set(LongField.EXP, 8000);
    skill.set(LongField.TOTAL_EXP, 12_000);

    assertThat(hero.type("skills hid")).contains("75% permanent");
    assertThat(hero.type("skills -l hid")).contains("6,000 permanent (level 3, the next at 8,000)");
  }
}
