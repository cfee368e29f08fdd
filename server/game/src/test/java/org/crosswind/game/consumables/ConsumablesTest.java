package org.crosswind.game.consumables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class ConsumablesTest {
  private Actor hero;
  private GameObject body;

  @BeforeEach
  void enter(Stage stage) {
    stage.content(
        "arc",
        "Object force\ntype 114\ninvisible 1\nend\nObject depletion\ninvisible 1\nend\nObject slowness\ninvisible 1\nend\nObject bottle\nnrof 1\nend\nObject spark\ntype 101\ninvisible 1\nend\n");
    hero = stage.map("@").enter();
    body = hero.body();
  }

  private String swallow(String... fields) {
    hero.give("prop", Lists.asList("name dose", fields).toArray(String[]::new));
    return hero.apply("dose");
  }

  @ParameterizedTest
  @CsvSource({"5, drink", "54, drink", "7, poison", "9, tick"})
  void usingThingsIsHeard(int type, String sound) {
    hero.player().setHearsSounds(true);

    swallow("type " + type);

    assertThat(hero.notices())
        .filteredOn(Notice.Sound.class::isInstance)
        .map(notice -> ((Notice.Sound) notice).action())
        .containsExactly("apply", sound);
  }

  @Test
  void foodFillsAndLeavesItsYield() {
    body.set(IntField.FOOD, 100);

    swallow("type 54", "food 200", "nrof 3", "on_use_yield bottle");

    assertThat(body.get(IntField.FOOD)).isBetween(298, 300);
    assertThat(List.of(hero.carried("dose"), hero.carried("bottle"))).containsExactly(2, 1);
  }

  @Test
  void aGluttonIsSlowed() {
    double speed = body.speed();

    swallow("type 6", "food 500");

    assertThat(body.get(IntField.FOOD)).isBetween(997, 999);
    assertThat(body.speed()).isCloseTo(speed - 10 / 30.0, within(0.001));
  }

  @Test
  void titledFoodLendsItsPowersForAWhile(Stage stage) {
    body.set(IntField.FOOD, 500);

    swallow("type 6", "food 40", "title of Embers", "resist_fire 60", "Dex 1");

    assertThat(List.of(body.get(IntField.RESIST_FIRE), body.get(IntField.DEX)))
        .containsExactly(30, 15);
    assertThat(stage.runUntil(() -> body.get(IntField.RESIST_FIRE) == 0)).isBetween(70, 100);
  }

  @Test
  void cursedFoodDoesNotNourishAndPoisonEmptiesTheStomach() {
    body.set(IntField.FOOD, 400);

    swallow("type 6", "food 200", "cursed 1");
    assertThat(body.get(IntField.FOOD)).isBetween(398, 400);
    swallow("type 7");
    assertThat(body.get(IntField.FOOD)).isBetween(297, 300);
  }

  @Test
  void theStarvingEatFoodBeforeFleshAndNothingUnpaid(Stage stage) {
    hero.give("prop", "name bread", "type 6", "food 50");
    hero.give("prop", "name liver", "type 72", "food 50");
    hero.give("prop", "name cake", "type 6", "food 50", "unpaid 1");
    body.set(IntField.FOOD, -1);

    stage.tick();

    assertThat(List.of(hero.carried("bread"), hero.carried("liver"), hero.carried("cake")))
        .containsExactly(0, 1, 1);
  }

  @Test
  void statPotionsStopAtTwentyAndCursedOnesWorkBackwards() {
    swallow("type 5", "Str 1", "nrof 3");
    hero.apply("dose");
    assertThat(hero.apply("dose")).contains("no different");
    assertThat(body.get(IntField.STR)).isEqualTo(20);

    assertThat(swallow("type 5", "Str 1", "cursed 1", "value 10")).contains("strength wanes");
    assertThat(body.get(IntField.STR)).isEqualTo(19);
  }

  @Test
  void aResistancePotionLastsAboutAMinute(Stage stage) {
    swallow("type 5", "resist_cold 90");
    assertThat(body.get(IntField.RESIST_COLD)).isEqualTo(90);
    assertThat(stage.runUntil(() -> body.get(IntField.RESIST_COLD) == 0)).isBetween(490, 570);

    swallow("type 5", "resist_cold 90", "cursed 1");
    assertThat(body.get(IntField.RESIST_COLD)).isEqualTo(-90);
  }

  @Test
  void aPotionOfLifeRestoresOnlyUpToItsLevel(Stage stage) {
    stage.game().combat.afflictions.deplete(body, IntField.STR);

    swallow("type 5", "attacktype 65536", "level 0");
    assertThat(body.get(IntField.STR)).isEqualTo(17);
    swallow("type 5", "attacktype 65536", "level 1");
    assertThat(body.get(IntField.STR)).isEqualTo(18);
  }

  @Test
  void improvementPerfectsAPastLevel(Stage stage) {
    stage.core().experience.adjust(hero.player(), body, stage.core().config.experience().needed(3));
    var endowment = new Endowment(hero.player());

    swallow("type 5", "attacktype 1048576", "cursed 1");
    assertThat(endowment.rolled(Endowment.Pool.HP, 2)).isOne();
    swallow("type 5", "attacktype 1048576");
    assertThat(endowment.rolled(Endowment.Pool.HP, 2)).isEqualTo(9);
  }

  @Test
  void aPotionWhoseSpellFailsStaysAndLeavesNoBottle(Stage stage) {
    assertThat(swallow("type 5", "on_use_yield bottle", Sketch.thing("spark"))).contains("fails");
    assertThat(List.of(hero.carried("dose"), hero.carried("bottle"))).containsExactly(1, 0);

    stage.core().events.handle(SpellCaster.CALL, (caster, source, spell, direction) -> true);
    hero.apply("dose");
    assertThat(List.of(hero.carried("dose"), hero.carried("bottle"))).containsExactly(0, 1);
  }

  @Test
  @Stock
  void fleshToughensADragonAndDoesNothingForAWraith(Stage stage) {
    var dragon = stage.newPlayer("pl_dragon", "warrior_class");
    var wraith = stage.newPlayer("wraith_player", "warrior_class");
    int before = dragon.body().get(IntField.RESIST_ACID);
    dragon.give("liver", "name steak", "level 50", "resist_acid 100", "nrof 40");
    wraith.give("liver", "name steak", "food 300");
    wraith.body().set(IntField.FOOD, 100);

    wraith.apply("steak");
    IntStream.range(0, 40).forEach(i -> dragon.apply("steak"));

    assertThat(dragon.body().get(IntField.RESIST_ACID)).isGreaterThan(before);
    assertThat(wraith.body().get(IntField.FOOD)).isLessThanOrEqualTo(100);
  }

  @Test
  void foodThatIsNotCursedGivesNoMana() {
    int mana = body.get(IntField.SP);

    swallow("type 6", "title of Magic", "sp 50");

    assertThat(body.get(IntField.SP)).isEqualTo(mana);
  }
}
