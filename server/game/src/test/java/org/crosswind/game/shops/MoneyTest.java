package org.crosswind.game.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class MoneyTest {
  private Purses purses;
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    hero = Market.furnish(stage).newPlayer();
    purses = stage.game().shops.purses;
  }

  @Test
  void sumsAreCountedInEverydayCoinsUnlessLargerAreAskedFor(Stage stage) {
    Coinage coinage = stage.game().shops.coinage;

    assertThat(coinage.describe(0)).isEqualTo("nothing");
    assertThat(coinage.describe(113)).isEqualTo("2 platinum coins, 1 gold coin and 3 silver coins");
    assertThat(coinage.describe(5010)).isEqualTo("100 platinum coins and 1 gold coin");
    assertThat(coinage.describe(5010, 0)).isEqualTo("1 jade coin and 1 gold coin");
  }

  @Test
  void smallCoinsGoFirstAndChangeComesBack() {
    hero.give("silvercoin", "nrof 4");
    hero.give("platinacoin", "nrof 2");

    assertThat(purses.pay(hero.body(), 21)).isTrue();

    assertThat(List.of(hero.carried("platinum"), hero.carried("gold"), hero.carried("silver")))
        .containsExactly(1, 3, 3);
  }

  @Test
  void notesAreBrokenOnlyWhenCoinsRunOut() {
    hero.give("note");
    hero.give("ambercoin");

    purses.pay(hero.body(), 50);

    assertThat(List.of(hero.carried("note"), hero.carried("jade"), hero.carried("platinum")))
        .containsExactly(1, 99, 99);
  }

  @Test
  void onlyPaidMoneyInReadiedPouchesCounts(Stage stage) {
    hero.give("pouch", "applied 1", Sketch.thing("goldcoin"));
    hero.give("pouch", Sketch.thing("platinacoin"));
    hero.give("jadecoin", "unpaid 1");

    assertThat(purses.wealth(hero.body())).isEqualTo(10);
    assertThat(purses.pay(hero.body(), 11)).isFalse();
    assertThat(purses.pay(hero.body(), 7)).isTrue();
    assertThat(purses.wealth(hero.body())).isEqualTo(3);
  }

  @Test
  void takingsFillAMoneyPouchAndTheRestIsCarriedLoose() {
    GameObject pouch = hero.give("pouch", "applied 1", "race gold and jewels", "container 30");

    purses.give(hero.body(), 250);

    assertThat(pouch.firstItem().count()).isEqualTo(3);
    assertThat(hero.carried("platinum")).isEqualTo(2);
  }

  @Test
  void noSilverIsMadeOrLostInAnyRunOfPayments() {
    var random = new SplittableRandom(7);
    List<String> coins =
        List.of("silvercoin", "goldcoin", "platinacoin", "jadecoin", "ambercoin", "note");
    hero.give("pouch", "applied 1", "race gold and jewels", "container 500");
    long expected = 0;
    for (int i = 0; i < 1000; i++) {
      long sum = random.nextLong(1L << random.nextInt(1, 22));
      switch (random.nextInt(3)) {
        case 0 ->
            expected += hero.give(coins.get(random.nextInt(coins.size()))).get(IntField.VALUE);
        case 1 -> {
          purses.give(hero.body(), sum / 100);
          expected += sum / 100;
        }
        default -> {
          assertThat(purses.pay(hero.body(), sum)).isEqualTo(sum <= expected);
          expected -= sum <= expected ? sum : 0;
        }
      }
      assertThat(purses.wealth(hero.body())).isEqualTo(expected);
    }
  }

  @Test
  void absurdValuesAreCappedRatherThanWrappingRound(Stage stage) {
    GameObject hoard =
        stage.create("hat", "identified 1", "nrof 2000000000", "value 2000000000", "magic 999");

    assertThat(stage.game().shops.prices.asked(hoard, hero.body())).isEqualTo(Prices.MOST);
    assertThat(Prices.worth(stage.create("ruby", "value -5"))).isZero();
  }
}
