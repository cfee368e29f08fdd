package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
class SpellLimitsTest {
  private static void pile(Stage stage, Square square, String archetype, int count) {
    Blueprint thing = stage.create(archetype, "nrof 0").snapshot();
    IntStream.range(0, count).forEach(i -> square.addApart(stage.core().objects.create(thing)));
  }

  @Test
  void aSquareTakesFiftyMarks(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 50);

    IntStream.range(0, 50).forEach(i -> wizard.refill().invoke("marking rune", "hello"));

    assertThat(wizard.invoke("marking rune", "again")).contains("at most 50 marks");
    assertThat(wizard.onMap("rune_mark")).hasSize(50);
  }

  @Test
  void summoningStopsAtTheMostPetsAndThenCostsNothing(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 50);
    for (int i = 0; i < Pets.MAX_PETS - 1; i++) {
      stage
          .game()
          .monsters
          .pets
          .adopt(wizard.put(10 + i % 20, i / 20, "orc", "speed 0"), wizard.body());
    }

    wizard.invoke("summon pet monster");

    assertThat(wizard.refill().invoke("summon pet monster")).contains("at most 200 pets");
    assertThat(Pets.of(wizard.body())).hasSize(Pets.MAX_PETS);
    assertThat(wizard.manaSpent()).isZero();
  }

  @Test
  void nothingIsConjuredOntoAFullSquare(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 50);
    pile(stage, wizard.at(1, 0), "dagger", PileLimits.MAX_ON_SQUARE);

    assertThat(wizard.invoke("daily bread")).contains("at most 5000 separate things");
  }

  @Test
  void aBlastReachesOnlyTheTopOfAHugePile(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 50);
    Square square = wizard.at(3, 0);
    pile(stage, square, "scroll", 400);
    List<GameObject> buried = square.objects().subList(0, 350);
    GameObject fire = stage.create("force", "dam 100");

    stage.game().combat.blasts.hit(square, fire, AttackType.FIRE.bit());

    assertThat(buried).noneMatch(GameObject::isDestroyed);
    assertThat(wizard.onMap("scroll").size()).isBetween(350, 399);
  }

  @Test
  void aMonsterGathersAPileBitByBitAndNotWithoutEnd(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 1);
    pile(stage, wizard.at(20, 0), "silvercoin", 600);
    GameObject orc =
        wizard.put(20, 0, "orc", "pick_up 64", "stand_still 1", "sleep 0", "speed 1", "Str 20");

    stage.runUntil(() -> !orc.contents().isEmpty());
    assertThat(orc.contents()).hasSize(25);
    stage.tick(100);

    assertThat(orc.contents()).hasSize(500);
  }
}
