package org.crosswind.game.alchemy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class CraftingTest {
  private static final String GENTLE = "failure_arch ashes\nfailure_message Burnt to 100%s.";

  @Test
  void theOrderOfIngredientsDoesNotMatter(Stage stage) {
    var lab = new Laboratory(stage);
    lab.hero.dungeonMaster();
    lab.add("dew");
    lab.add("salt", "nrof 2");
    lab.brew();
    assertThat(lab.contents()).containsExactly("brine");
    lab.load(1).brew();
    assertThat(lab.contents()).containsExactly("brine");
  }

  @Test
  void successComesAtItsChanceAndAloneEarnsExperience(Stage stage) {
    var lab = new Laboratory(stage, "diff 6", "exp 1", GENTLE);
    int made = 0;
    for (int round = 0; round < 400; round++) {
      String heard = lab.load(1).brew();
      if (lab.contents().equals(List.of("brine"))) {
        made++;
      } else {
        assertThat(lab.contents()).containsExactly("ashes");
        assertThat(heard).isEqualTo("Burnt to 100%s.");
      }
    }
    assertThat(made).isBetween(130, 190);
    assertThat(lab.skill.get(LongField.EXP)).isEqualTo(made);
  }

  @Test
  void batchesAndSkillRaiseTheYieldUpToItsLimit(Stage stage) {
    var lab = new Laboratory(stage, "yield 4");
    lab.hero.dungeonMaster();
    var amounts = new ArrayList<IntSummaryStatistics>();
    for (int level : List.of(1, 60)) {
      lab.skill.set(IntField.LEVEL, level);
      amounts.add(
          IntStream.range(0, 50)
              .map(
                  round -> {
                    lab.load(5).brew();
                    return lab.product().count();
                  })
              .summaryStatistics());
      assertThat(lab.product().get(IntField.LEVEL)).isEqualTo(level);
    }
    assertThat(amounts.get(0).getAverage()).isBetween(4.0, 7.0);
    assertThat(amounts.get(1).getAverage()).isGreaterThan(15);
    assertThat(amounts.get(1).getMax()).isEqualTo(20);
  }

  @Test
  void transmutingKeepsTheThingAndAddsTheArtifact(Stage stage) {
    var lab =
        new Laboratory(
            stage,
            "Object Warmth",
            "arch cap",
            "trans 1",
            "ingred cap,salt",
            "skill alchemy",
            "cauldron cauldron");
    lab.hero.dungeonMaster();
    lab.cauldron.set(Flag.CURSED, true);
    lab.add("cap", "magic 3");
    lab.add("salt");
    lab.brew();

    assertThat(lab.contents()).containsExactly("cap of Warmth");
    assertThat(lab.product().get(IntField.MAGIC)).isEqualTo(3);
    assertThat(lab.product().get(IntField.RESIST_COLD)).as("with the felt's share").isEqualTo(23);
    assertThat(lab.product().is(Flag.CURSED)).isTrue();
  }

  @Test
  void aMissingArtifactIsNamedAndNothingIsLost(Stage stage) {
    var lab =
        new Laboratory(
            stage, "Object Woe", "arch cap", "ingred dew", "skill alchemy", "cauldron cauldron");
    lab.add("dew");
    assertThat(lab.brew()).contains("no artifact 'Woe'");
    assertThat(lab.contents()).containsExactly("dew");
  }

  @ParameterizedTest
  @CsvSource({
    "cauldron forge, wrong place",
    "keycode salter, secret",
    "skill smithery, skill of smithery"
  })
  void theWrongPlaceOrAMissingKeyOrSkillBackfires(String line, String complaint, Stage stage) {
    var lab = new Laboratory(stage, line, GENTLE).load(1);
    assertThat(lab.brew()).contains(complaint);
    assertThat(lab.contents()).containsExactly("ashes");
  }

  @Test
  void aForceHoldsTheKeycode(Stage stage) {
    var lab = new Laboratory(stage, "keycode salter").load(1);
    lab.hero.dungeonMaster().give("prop", "type 114", "slaying salter", "invisible 1");
    lab.brew();
    assertThat(lab.contents()).containsExactly("brine");
  }

  @Test
  void tooLowALevelOrUnpaidGoodsChangeNothing(Stage stage) {
    var lab = new Laboratory(stage, "min_level 5").load(1);
    assertThat(lab.brew()).contains("level 5 in alchemy");
    lab.skill.set(IntField.LEVEL, 5);
    for (GameObject unpaid : List.of(lab.cauldron, lab.cauldron.contents().get(0))) {
      unpaid.set(Flag.UNPAID, true);
      assertThat(lab.brew()).contains(unpaid.name() + " has to be paid for");
      unpaid.set(Flag.UNPAID, false);
    }
    assertThat(lab.contents()).containsExactly("salt", "dew");
  }

  @ParameterizedTest
  @CsvSource({"100, true", "0, false"})
  void aShadowRecipeWorksAnywhereButNeverAtAProfit(int value, boolean works, Stage stage) {
    var lab = new Laboratory(stage, "cauldron forge", "diff -50", GENTLE);
    var results = new HashSet<String>();
    for (int round = 0; round < 20; round++) {
      lab.cauldron.contents().forEach(GameObject::destroy);
      lab.add("salt", "name last", "nrof 2", "value " + value);
      lab.add("dew", "name wed", "value " + value);
      lab.brew();
      results.addAll(lab.contents());
    }
    assertThat(results.contains("brine")).isEqualTo(works);
  }

  @Test
  void theListedAmountsBeatAMultipleOfOthers(Stage stage) {
    var lab =
        new Laboratory(
            stage,
            "Object NONE",
            "arch cap",
            "ingred 4 salt,2 dew",
            "skill alchemy",
            "cauldron cauldron");
    lab.hero.dungeonMaster();
    for (int round = 0; round < 20; round++) {
      lab.load(2).brew();
      assertThat(lab.contents()).containsExactly("cap");
    }
  }

  @Test
  void theListedIngredientsBeatAShadowOfThem(Stage stage) {
    var lab =
        new Laboratory(
            stage,
            "Object NONE",
            "arch cap",
            "ingred 2 last,wed",
            "skill alchemy",
            "cauldron cauldron");
    lab.hero.dungeonMaster();
    for (int round = 0; round < 20; round++) {
      lab.load(1).brew();
      assertThat(lab.contents()).containsExactly("brine");
    }
  }

  @Test
  void awayFromACauldronTheSkillIdentifies(Stage stage) {
    var lab = new Laboratory(stage);
    assertThat(lab.brew()).contains("nothing in the cauldron");
    lab.hero.walk(Direction.EAST);
    assertThat(lab.brew()).contains("none the wiser");
  }

  @Test
  void aKnownRecipeIsMadeFromWhatIsCarried(Stage stage) {
    var lab = new Laboratory(stage);
    var hero = lab.hero.dungeonMaster();
    stage.game().alchemy.knowledge.give(hero.player(), "alchemy:2:1192:NONE");
    var salt = hero.give("salt", "nrof 5");
    hero.give("dew", "inv_locked 1");
    lab.add("ruby");
    assertThat(hero.type("examine salt")).contains("call for it in: brine (1)");
    assertThat(hero.type("knowledge attempt 1")).contains("no dew to spare");
    assertThat(salt.count()).isEqualTo(5);

    hero.give("dew");
    hero.type("knowledge attempt 1");

    assertThat(Stream.of("salt", "dew", "brine", "ruby").map(hero::carried))
        .containsExactly(3, 1, 1, 1);
    assertThat(lab.contents()).isEmpty();
    hero.walk(Direction.EAST);
    assertThat(hero.type("knowledge attempt 1")).contains("stand at a cauldron");
  }
}
