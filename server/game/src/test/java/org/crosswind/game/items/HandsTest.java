package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class HandsTest {
  @Test
  void partOfAStackIsTakenAndTheRestJoinsIt(Stage stage) {
    var hero = stage.map("@").put('@', "ruby", "nrof 10").enter();

    hero.type("take 4 rubies");
    assertThat(List.of(hero.carried("ruby"), hero.underfoot("ruby"))).containsExactly(4, 6);

    hero.type("get");
    assertThat(hero.item("ruby").count()).isEqualTo(10);
    assertThat(hero.body().carrying()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"weight 9000000, cannot carry", "no_pick 1, cannot pick up", "was_wiz 1, fades away"})
  void someThingsCannotBeHad(String field, String reason, Stage stage) {
    var hero = stage.map("@").put('@', "ruby", field).enter();

    assertThat(hero.move(hero.item("ruby"), hero.body(), 0)).contains(reason);
    assertThat(hero.carried("ruby")).isZero();
  }

  @Test
  void aFlierCannotReachTheGround(Stage stage) {
    var hero = stage.map("@").put('@', "ruby").put('@', "sign", Sketch.msg("Hello")).enter();
    hero.give("prop", "name wings", "type 87", "move_type fly_low");

    assertThat(hero.apply("wings")).contains("feet leave the ground");
    assertThat(hero.type("take ruby")).contains("out of reach");
    assertThat(hero.apply("sign")).contains("out of reach");
  }

  @Test
  void lockedThingsStay(Stage stage) {
    var hero = stage.map("@").enter();
    hero.give("ruby");

    hero.type("lock ruby");
    assertThat(hero.type("drop ruby")).contains("locked");
    hero.type("lock ruby");
    hero.type("drop ruby");

    assertThat(hero.underfoot("ruby")).isOne();
  }

  @Test
  void theGodsTakeBackTheirLoan(Stage stage) {
    var hero = stage.map("@").enter();
    hero.give("ruby", "startequip 1");

    hero.type("drop ruby");

    assertThat(hero.carried("ruby") + hero.underfoot("ruby")).isZero();
  }

  @Test
  void aListenerCanVetoTakingAndDropping(Stage stage) {
    var hero = stage.map("@").put('@', "ruby", "nrof 2").enter();
    hero.type("take 1 ruby");
    stage.core().events.on(Hands.Taking.class, Stoppable::stop);
    stage.core().events.on(Hands.Dropping.class, Stoppable::stop);

    hero.type("take ruby");
    assertThat(hero.carried("ruby")).isOne();
    hero.type("drop ruby");
    assertThat(hero.carried("ruby")).isOne();
  }

  @Test
  void aTagOutOfReachIsIgnored(Stage stage) {
    var hero = stage.map("@r").put('r', "ruby").enter();

    hero.move(hero.map().square(1, 0).top(), hero.body(), 0);

    assertThat(hero.carried("ruby")).isZero();
  }
}
