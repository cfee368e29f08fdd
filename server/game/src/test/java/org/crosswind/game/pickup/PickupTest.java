package org.crosswind.game.pickup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import org.crosswind.game.items.Reach;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class PickupTest {
  private static Actor beforeAPile(Stage stage) {
    return stage
        .map("@p..")
        .put('p', "ruby")
        .put('p', "prop", "name bread", "type 6", "weight 500")
        .put('p', "prop", "name axe", "type 15", "weight 900", "known_magical 1")
        .put('p', "prop", "name dagger", "type 15", "weight 90", "cursed 1", "known_cursed 1")
        .enter();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pickup 0 | ''",
        "pickup 1 | dagger",
        "pickup | dagger",
        "pickup 3 | ''",
        "pickup 4 | dagger,axe,bread,ruby",
        "pickup 6 | axe",
        "pickup 7 | ruby",
        "pickup 1000 | ruby",
        "pickup 1001 | ''",
        "pickup +food;pickup +melee | dagger,axe,bread",
        "pickup +melee;pickup !notcursed | axe",
        "pickup +food;pickup -food | ''",
        "pickup +food;pickup +inhibit | ''",
        "pickup 2147483665 | bread,ruby",
        "pickup -2147483584 | ruby",
        "pickup 4;search-items bre | bread",
        "pickup 7;search-items bre;search-items | ruby"
      })
  void takesWhatTheModeAsksFor(String commands, String taken, Stage stage) {
    var hero = beforeAPile(stage);
    Splitter.on(';').split(commands).forEach(hero::type);

    hero.walk(Direction.EAST);

    assertThat(
            hero.body().contents().stream()
                .filter(Reach::isListed)
                .map(GameObject::name)
                .collect(joining(",")))
        .isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({"4, 3", "5, 1", "+stop, 1"})
  void someModesStopARunner(String mode, int x, Stage stage) {
    var hero = beforeAPile(stage);
    hero.type("pickup " + mode);

    hero.type("run 3");
    stage.tick(20);

    assertThat(hero.square().x()).isEqualTo(x);
  }

  @Test
  void nonsenseIsRefused(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(hero.type("pickup +kittens")).contains("no such kind");
    assertThat(hero.type("pickup 99999999999")).startsWith("Usage");
    assertThat(hero.type("pickup food")).startsWith("Usage");
  }
}
