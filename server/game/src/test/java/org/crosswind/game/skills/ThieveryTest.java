package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.stats.SkillKind.*;
import static org.crosswind.world.Direction.EAST;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.traps.TrapTerms;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class ThieveryTest {
  @BeforeEach
  void open(Stage stage) {
    School.open(stage);
  }

  @Test
  void walkingIntoADoorWithLockpicksPicksItAndSpringsItsTrap(Stage stage) {
    var hero =
        stage
            .map("@D")
            .header("difficulty 4")
            .put('D', "door", Sketch.thing("trap", Sketch.msg("Click.")))
            .enter();
    hero.give("tool", "skill lockpicking");

    hero.walk(EAST, 40);

    assertThat(hero.square().x()).isEqualTo(1);
    assertThat(hero.heard()).contains("Click.");
    assertThat(Skills.find(hero.body(), LOCKPICKING).get(LongField.EXP)).isEqualTo(40);
  }

  @Test
  void aDoorWithItsOwnKeyCannotBePicked(Stage stage) {
    var hero = stage.map("@D").put('D', "door", "type 20").enter();
    School.teach(hero, LOCKPICKING, 100);

    assertThat(School.use(hero, LOCKPICKING)).contains("its own key");
  }

  @Test
  void hidingLastsUntilStepsInTheOpenUseItUp(Stage stage) {
    var hero = stage.map("@" + ".".repeat(30)).enter();
    GameObject skill = School.teach(hero, HIDING, 1);

    School.practise(hero, HIDING, hero.body()::isInvisible);
    assertThat(skill.get(LongField.EXP)).isEqualTo(20);
    hero.walk(EAST);
    assertThat(hero.body().isInvisible()).isTrue();
    assertThat(skill.get(LongField.EXP)).isEqualTo(40);

    hero.walk(EAST, 20);
    assertThat(hero.body().isInvisible()).isFalse();
  }

  @Test
  void nobodyHidesBesideAFoe(Stage stage) {
    var hero = stage.map("@M").put('M', "dummy").enter();
    School.teach(hero, HIDING, 100);

    assertThat(School.use(hero, HIDING)).contains("no way");
  }

  @Test
  void aMasterThiefTakesOnlyWhatIsLoose(Stage stage) {
    var hero =
        stage
            .map("@M")
            .put(
                'M',
                "dummy",
                "unaggressive 1",
                Sketch.thing("ruby"),
                Sketch.thing("blade", "no_steal 1"))
            .enter();
    GameObject skill = School.teach(hero, STEALING, 101);

    School.use(hero, STEALING);

    assertThat(hero.carried("ruby")).isEqualTo(1);
    assertThat(skill.get(LongField.EXP)).isEqualTo(220);
    assertThat(School.use(hero, STEALING)).contains("find nothing");
    assertThat(School.creatureAt(hero, 1).is(Flag.UNAGGRESSIVE)).isTrue();
  }

  @Test
  void aNoviceIsCaughtAndTheNeighboursHear(Stage stage) {
    var hero =
        stage
            .map("@MM")
            .put('M', "dummy", "unaggressive 1", Sketch.thing("ruby"), Sketch.thing("blade"))
            .enter();
    School.teach(hero, STEALING, 1);

    School.practise(hero, STEALING, () -> !School.creatureAt(hero, 1).is(Flag.UNAGGRESSIVE));

    assertThat(Foes.of(School.creatureAt(hero, 2))).isSameAs(hero.body());
    assertThat(School.use(hero, STEALING)).contains("watching your hands");
  }

  @Test
  void playersAreSafeFromEachOtherByDefault(Stage stage) {
    var hero = stage.map("@.").enter();
    stage.newPlayer().goTo(hero.map().path()).give("ruby");
    School.teach(hero, STEALING, 100);

    assertThat(School.use(hero, STEALING)).contains("not allowed");
  }

  @Test
  void trapsMustBeFoundBeforeTheyAreDisarmed(Stage stage) {
    var hero = stage.map("@D").put('D', "door", Sketch.thing("trap", "hp 100", "dam 0")).enter();
    GameObject trap = School.creatureAt(hero, 1).firstItem();
    GameObject finding = School.teach(hero, FIND_TRAPS, 1);
    GameObject disarming = School.teach(hero, DISARM_TRAPS, 1);
    assertThat(hero.type("disarm")).isEmpty();

    School.practise(hero, FIND_TRAPS, new TrapTerms(trap)::isKnown);
    assertThat(hero.type("search")).contains("You notice a trap");
    School.practise(hero, DISARM_TRAPS, trap::isDestroyed);

    assertThat(finding.get(LongField.EXP)).isEqualTo(60);
    assertThat(disarming.get(LongField.EXP)).isEqualTo(24);
  }

  @Test
  void aMonsterWithTheSkillPicksPockets(Stage stage) {
    var hero =
        stage
            .map("@M")
            .put(
                'M',
                "dummy",
                "speed 1",
                "Wis 20",
                "Dex 20",
                "Int 20",
                "wc 100",
                "can_use_skill 1",
                Sketch.thing("stealing"))
            .enter();
    GameObject ruby = hero.give("ruby");
    hero.give("prop", "type 114", "applied 1", "invisible 1", "resist_physical 100");

    stage.runUntil(() -> ruby.holder() != hero.body());

    assertThat(ruby.holder().name()).isEqualTo("dummy");
  }

  @Test
  void runningIntoADoorAttacksItInstead(Stage stage) {
    var hero = stage.map("@D").put('D', "door", "ac 20").enter();
    hero.give("tool", "skill lockpicking");
    GameObject door = School.creatureAt(hero, 1);

    hero.type("run 3");
    stage.runUntil(() -> door.get(IntField.HP) < 400);

    assertThat(hero.heard()).doesNotContain("lock");
  }

  @Test
  void aWaryCreatureThatMissesAThiefGrowsMoreWatchful(Stage stage) {
    var hero = stage.map("@M").put('M', "dummy", "no_steal 1", "Int 10", "Wis 1").enter();
    School.teach(hero, STEALING, 1);
    hero.body().set(IntField.INVISIBLE, 1000);
    GameObject victim = School.creatureAt(hero, 1);

    School.practise(hero, STEALING, () -> victim.get(IntField.WIS) > 1);

    assertThat(victim.get(IntField.WIS)).isEqualTo(4);
  }
}
