package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.offer;
import static org.crosswind.game.mechanisms.Machinery.overheard;
import static org.crosswind.game.mechanisms.Machinery.recordSpells;
import static org.crosswind.game.mechanisms.Machinery.signals;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.msg;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;

import java.io.IOException;
import java.util.List;
import org.crosswind.game.mechanisms.Machinery.Asked;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class SacrificeAltarsTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  @Test
  void anAltarAddsUpStacksTakesItsPriceAndWorksOnce(Stage stage) {
    var hero =
        overheard(stage.map("@"))
            .put('@', "altar", WIRED, "slaying ruby", "food 3", msg("Amen"))
            .enter();

    offer(hero, "ruby", "nrof 2");
    offer(hero, "ruby", "nrof 9", "unpaid 1", "name stolen");
    assertThat(signals(hero)).isEmpty();
    assertThat(offer(hero, "ruby", "nrof 3", "value 7")).contains("Amen");
    offer(hero, "ruby", "nrof 3");

    assertThat(hero.underfoot("ruby")).isEqualTo(5);
    assertThat(signals(hero)).containsExactly("push");
  }

  @Test
  void anAltarTakesMoneyByValueAndGivesNoChange(Stage stage) {
    var hero =
        overheard(stage.map("@")).put('@', "altar", WIRED, "slaying money", "food 25").enter();

    offer(hero, "coin", "nrof 5");

    assertThat(hero.underfoot("coin")).isEqualTo(2);
    assertThat(signals(hero)).containsExactly("push");
  }

  @Test
  void anAltarTakesTheLivingOnlyIfItSaysSo(Stage stage) {
    GameMap map =
        stage
            .map("ab")
            .put('a', "altar", "slaying dummy", "food 1")
            .put('b', "altar", "slaying dummy", "food 1", "accept_alive 1")
            .load();
    GameObject victim = stage.create("dummy");

    stage.core().movement.move(victim, map.square(0, 0), victim);
    assertThat(victim.isDestroyed()).isFalse();
    stage.core().movement.step(victim, EAST);
    assertThat(victim.isDestroyed()).isTrue();
  }

  @Test
  void aSpellAltarIsPaidWhetherOrNotItsSpellWorks(Stage stage) {
    var hero = stage.map("@").put('@', "altar", "slaying ruby", "food 1", thing("spell")).enter();

    offer(hero, "ruby");
    List<Asked> cast = recordSpells(stage);
    offer(hero, "ruby");
    offer(hero, "ruby");

    assertThat(cast).extracting(Asked::caster).containsExactly(hero.body(), hero.body());
    assertThat(hero.underfoot("ruby")).isZero();
  }

  @Test
  void aTriggerAltarTakesNothingUntilItHasReset(Stage stage) {
    var hero =
        overheard(stage.map("@"))
            .put('@', "trigger_altar", WIRED, "slaying ruby", "food 1")
            .enter();

    offer(hero, "ruby");
    offer(hero, "ruby");
    stage.tick(40);
    offer(hero, "ruby");

    assertThat(signals(hero)).containsExactly("push", "release", "push");
    assertThat(hero.underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void aTriggerAltarWithLastSpSignalsOnlyWhenPaid(Stage stage) {
    var hero =
        overheard(stage.map("@"))
            .put('@', "trigger_altar", WIRED, "slaying ruby", "food 1", "last_sp 1")
            .enter();

    for (int paid = 1; paid <= 3; paid++) {
      offer(hero, "ruby");
      stage.tick(40);
      assertThat(signals(hero)).hasSize(paid);
      assertThat(new SwitchFields(the(hero.map(), "trigger_altar")).isPushed()).isFalse();
    }

    assertThat(signals(hero)).containsExactly("push", "release", "push");
  }
}
