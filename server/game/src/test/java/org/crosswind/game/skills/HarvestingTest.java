package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.stats.SkillKind.HARVESTING;

import org.crosswind.content.Stock;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class HarvestingTest {
  private static void open(Stage stage) {
    School.open(stage)
        .content(
            "arc",
            """
        Object ore
        face prop.111
        weight 100
        nrof 1
        harvestable 1
        harvest_race rock
        harvest_tool pick
        harvest_level 1
        harvest_exp 30
        end
        """)
        .content("trs", "treasure seam\narch ore\nend\n");
  }

  private static Actor miner(Stage stage, String... cliff) {
    open(stage);
    Actor hero = stage.map("@C").put('C', "prop", cliff).enter();
    hero.give(
        "tool", "skill harvesting", "harvest_race rock", "harvest_tool pick", "harvest_speed 1");
    return hero;
  }

  @Test
  void aSeamRunsOutAndIsReplaced(Stage stage) {
    var hero = miner(stage, "harvest_exhaust_replacement sign", Sketch.thing("ore", "nrof 2"));

    School.practise(hero, HARVESTING, () -> hero.carried("ore") == 2);

    assertThat(hero.body().get(LongField.EXP)).isEqualTo(60);
    assertThat(hero.item("ore").extra("harvestable")).isNull();
    assertThat(hero.map().square(1, 0).top().name()).isEqualTo("sign");
  }

  @Test
  void aCropWithNoCountNeverRunsOut(Stage stage) {
    var hero = miner(stage, Sketch.thing("ore", "nrof 0"));

    School.practise(hero, HARVESTING, () -> hero.carried("ore") == 3);

    assertThat(hero.map().square(1, 0).top().contents()).hasSize(1);
  }

  @Test
  void harvestitemsAreRolledOnceWhenFirstSought(Stage stage) {
    var hero = miner(stage, "harvestitems seam");
    assertThat(hero.map().square(1, 0).top().contents()).isEmpty();

    School.practise(hero, HARVESTING, () -> hero.carried("ore") == 1);

    assertThat(School.use(hero, HARVESTING)).contains("nothing there");
  }

  @Test
  void theCropsOfGroundAreRolledOnceWhenFirstSought(Stage stage) {
    var hero = miner(stage, "is_floor 1", "randomitems seam");
    assertThat(hero.map().square(1, 0).top().contents()).isEmpty();

    School.practise(hero, HARVESTING, () -> hero.carried("ore") == 1);

    assertThat(School.use(hero, HARVESTING)).contains("nothing there");
  }

  @Test
  void anythingElseInTheGroundIsThereFromTheStart(Stage stage) {
    stage.content("trs", "treasure cache\narch ore\nmore\narch sign\nend\n");
    var hero = miner(stage, "is_floor 1", "randomitems cache");

    assertThat(hero.map().square(1, 0).top().contents()).hasSize(2);
  }

  @Test
  void theWrongToolGetsNothing(Stage stage) {
    var hero = miner(stage, Sketch.thing("ore", "harvest_tool drill"));

    assertThat(School.use(hero, HARVESTING)).contains("nothing there");
  }

  @Test
  void aMonsterComesOutBesideThePlayer(Stage stage) {
    var hero = miner(stage, Sketch.thing("ore", "monster 1", "alive 1"));

    School.practise(hero, HARVESTING, () -> School.creatureAt(hero, 1) != null);

    assertThat(hero.carried("ore")).isZero();
  }

  @ParameterizedTest
  @Stock
  @CsvSource({"fishing_pole,fishing,fish_1,fish", "mining_pick,mining,mountain_rubble,rubble"})
  void stockToolsGetStockCrops(String tool, String skill, String crop, String name, Stage stage) {
    var hero = stage.map("@C").put('C', "sea", Sketch.thing(crop, "weight 10")).enter();
    hero.give(tool);
    hero.type("ready_skill " + skill);

    hero.type("fire 3");
    stage.runUntil(() -> hero.carried(name) > 0);

    assertThat(hero.player().range()).isEqualTo("Skill: " + skill);
  }
}
