package org.crosswind.game.chests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.junit.jupiter.api.Test;

@Staged
class ChestsTest {
  @Test
  void aChestSpillsItsGoodsAndSpringsItsTrap(Stage stage) {
    var hero =
        stage
            .map("@")
            .put(
                '@',
                "prop",
                "name chest",
                "type 4",
                Sketch.thing("ruby", "nrof 3"),
                Sketch.thing(
                    "prop",
                    "name needle",
                    "type 155",
                    "level 1",
                    "hp 1",
                    "dam 3",
                    "attacktype 1",
                    "invisible 1",
                    Sketch.msg("A needle!")))
            .enter();

    assertThat(hero.type("apply")).contains("find 3 rubies.", "A needle!");
    assertThat(List.of(hero.underfoot("ruby"), hero.underfoot("chest"))).containsExactly(3, 0);
  }

  @Test
  @Stock
  void aMimicWakesAndAttacks(Stage stage) {
    var hero = stage.map("@.").put('@', "mimic").enter();
    var mimic = hero.item("chest");

    hero.type("apply");

    assertThat(mimic.is(Flag.MONSTER)).isTrue();
    assertThat(mimic.animation().name()).isEqualTo("chest_1_mimic");
    assertThat(Foes.of(mimic)).isSameAs(hero.body());
    assertThat(mimic.square().x()).isOne();
  }
}
