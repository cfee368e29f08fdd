package org.crosswind.game.alchemy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class BackfiresTest {
  private static void strike(Stage stage, Laboratory lab, int roll) {
    lab.load(1);
    stage.game().alchemy.backfires.strike(lab.hero.player(), lab.cauldron, null, roll);
  }

  private static List<GameObject> around(Laboratory lab, Predicate<GameObject> test) {
    Square centre = lab.hero.square();
    return IntStream.range(0, 25)
        .mapToObj(i -> centre.relative(i % 5 - 2, i / 5 - 2))
        .flatMap(square -> square.objects().stream())
        .filter(test)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1, SLAG",
    "24, SLAG",
    "25, SPOILED",
    "40, UPROAR",
    "45, BLAST",
    "50, VANISHED",
    "60, FIREBALL",
    "80, CURSED_CAULDRON",
    "100, MONSTERS",
    "110, CASCADE",
    "149, CASCADE",
    "150, MANA_STORM",
    "151, WINDFALL",
    "152, MANA_STORM"
  })
  void theLadder(int roll, Backfire rung) {
    assertThat(Backfire.at(roll)).isEqualTo(rung);
  }

  @Test
  void slagWeighsAsMuchAsOneOfEachIngredient(Stage stage) {
    var lab = new Laboratory(stage);
    var weights = new HashSet<Long>();
    for (int round = 0; round < 20; round++) {
      strike(stage, lab, 1);
      assertThat(lab.contents()).isSubsetOf("slag");
      weights.add(lab.cauldron.carrying());
    }
    assertThat(weights).containsExactlyInAnyOrder(0L, 40L);
  }

  @Test
  void spoilingTaintsTheNewestThing(Stage stage) {
    var lab = new Laboratory(stage);
    strike(stage, lab, 25);
    GameObject dew = lab.cauldron.contents().get(1);
    assertThat(dew.is(Flag.CURSED)).isTrue();
    assertThat(dew.get(IntField.VALUE)).isZero();
    assertThat(IntField.STATS.stream().mapToInt(dew::get).sum()).isNegative();
  }

  @Test
  void anUproarTurnsBystandersOnTheCrafter(Stage stage) {
    var lab = new Laboratory(stage);
    var neighbour = lab.hero.square().relative(2, 0).add(stage.create("imp", "unaggressive 1"));
    strike(stage, lab, 40);
    assertThat(Foes.of(neighbour)).isSameAs(lab.hero.body());
  }

  @Test
  void aCauldronThatIsCursedTwiceLosesMagic(Stage stage) {
    var lab = new Laboratory(stage);
    strike(stage, lab, 80);
    strike(stage, lab, 80);
    assertThat(lab.cauldron.is(Flag.CURSED)).isTrue();
    assertThat(lab.cauldron.get(IntField.MAGIC)).isBetween(-9, -1);
  }

  @Test
  void contentsVanishOrBecomeMonstersOrAWindfall(Stage stage) {
    var lab = new Laboratory(stage);
    strike(stage, lab, 50);
    assertThat(lab.contents()).isEmpty();
    strike(stage, lab, 151);
    assertThat(lab.contents()).containsExactly("brine");
    strike(stage, lab, 100);
    assertThat(lab.contents()).isEmpty();
    assertThat(around(lab, thing -> thing.name().equals("imp"))).hasSizeBetween(1, 10);
  }

  @Test
  void nonsenseInADamnedCauldronReachesEveryRung(Stage stage) {
    var lab = new Laboratory(stage);
    lab.cauldron.set(Flag.DAMNED, true);
    for (int round = 0; round < 200; round++) {
      lab.cauldron.contents().forEach(GameObject::destroy);
      around(lab, thing -> thing.is(Flag.MONSTER)).forEach(GameObject::destroy);
      lab.add("ruby");
      lab.brew();
    }
    assertThat(lab.hero.heard())
        .contains("shrieks", "flares up", "ball of fire", "blackens", "climb out", "raw mana");
  }

  @ParameterizedTest
  @Stock
  @ValueSource(ints = {45, 60, 150})
  void blastsFireballsAndStormsHurt(int roll, Stage stage) {
    var hero = stage.map(".....\n.....\n..@..\n.....\n.....").put('@', "cauldron").enter();
    int before = hero.body().get(IntField.HP);
    int deaths = hero.player().journeys();
    for (int round = 0; round < 5; round++) {
      stage.game().alchemy.backfires.strike(hero.player(), hero.item("cauldron"), null, roll);
    }
    stage.runUntil(
        () -> hero.body().get(IntField.HP) < before || hero.player().journeys() > deaths);
    assertThat(hero.heard()).contains("The cauldron");
  }
}
