package org.crosswind.game.spells;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Figures measured on the C server 1.75: a caster of level 21 with no paths, and a row of dummies
 * that starts three squares away.
 */
@Stock
@Staged
class MeasuredSpellsTest {
  @ParameterizedTest
  @CsvSource({
    "magic bullet, 4, 15",
    "large bullet, 4, 19",
    "magic missile, 2, 14",
    "cause light wounds, 17, 26",
    "burning hands, 10, 48 48 48 48 48 48 48 48 48",
    "icestorm, 9, 60 60 60 60 60 60",
    "mana blast, 17, 48 48 48 48 48 48 48 48",
    "spark shower, 9, 36 36 36 36 36 36 36 36 36",
    "firebolt, 14, 63 63 63 63 63 63 63 63 63 63 63",
    "frostbolt, 15, 77 77 77 77 77 77 77 77 77 77 77",
    "mana bolt, 27, 63 63 63 63 63 63 63 63 63 63 63",
    "small lightning, 10, 56 56 56 56 56 56 56 56 56 56 56",
    "steambolt, 12, 80 80 80 80 80 80 80 80 80 80 80",
    "small fireball, 10, 27 15 10 5",
    "large fireball, 21, 17 9 6 3",
    "small snowstorm, 10, 23 15 12 9 6",
    "create bomb, 11, 91 65 52 39"
  })
  void costsHurtsAndReachesAsMeasured(String spell, int cost, String wounds, Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    wizard.body().set(Flag.NO_DAMAGE, true);
    List<GameObject> row = IntStream.range(3, 27).mapToObj(dx -> wizard.dummy(dx, 0)).toList();
    wizard.invoke(spell);
    assertThat(wizard.manaSpent() + wizard.graceSpent()).isEqualTo(cost);
    wizard.waitForEffects();
    assertThat(row.stream().map(dummy -> Wizard.wounds(dummy) + " ").collect(joining()))
        .matches(wounds + " (0 )+");
  }

  @Test
  void holdingFireCastsABulletEveryThreeTicks(Stage stage) {
    var wizard = Wizard.inHall(stage, 1);
    var cast = new HashSet<GameObject>();
    stage
        .core()
        .events
        .on(Clock.Ticked.class, tick -> cast.addAll(wizard.refill().onMap("bullet")));
    wizard.learn("magic bullet");
    wizard.actor().type("cast magic bullet");
    wizard.actor().type("fire 3");
    stage.tick(60);
    assertThat(cast).hasSize(21);
  }
}
