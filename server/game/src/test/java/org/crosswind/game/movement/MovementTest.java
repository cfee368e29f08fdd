package org.crosswind.game.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.SOUTH;
import static org.crosswind.world.Direction.WEST;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class MovementTest {
  @Test
  void wallsAndEdgesStopAWalker(Stage stage) {
    var hero = stage.map("@.#.").enter();

    assertThat(hero.walk(WEST)).isFalse();
    assertThat(hero.walk(EAST)).isTrue();
    assertThat(hero.walk(EAST)).isFalse();
  }

  @Test
  void aDungeonMasterWalksThroughWalls(Stage stage) {
    assertThat(stage.map("@#.").enter().dungeonMaster().walk(EAST, 2).square().x()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "walk, walk, 0, false",
    "fly_low, walk, 0, true",
    "fly_low, all -fly_high, 0, false",
    "swim, walk, 0, true",
    "walk, all, walk, true"
  })
  void aSquareBarsOnlyWhoHasNoOtherWayIn(
      String moves, String blocked, String allowed, boolean passes, Stage stage) {
    var hero =
        stage
            .map("@x")
            .put('x', "prop", "move_block " + blocked)
            .put('x', "prop", "move_allow " + allowed)
            .enter();
    hero.give("prop", "type 114", "applied 1", "move_type " + moves);
    stage.tick();

    assertThat(hero.walk(EAST)).isEqualTo(passes);
  }

  @Test
  void runningGoesAtThePlayersSpeedUntilItIsStopped(Stage stage) {
    var hero = stage.map("@" + ".".repeat(200)).enter();

    hero.type("run 3");
    stage.tick(100);
    hero.type("run_stop");
    int reached = hero.square().x();
    stage.tick(10);

    assertThat(hero.body().speed()).isEqualTo(0.84, within(1e-9));
    assertThat(reached).isBetween(84, 86);
    assertThat(hero.square().x()).isEqualTo(reached);
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "true, 2"})
  void slowGroundCostsItsPenaltyInTicksAndAWoodsmanAQuarter(
      boolean woodsman, int lostPerStep, Stage stage) {
    var hero =
        stage
            .map("@" + "t".repeat(60))
            .put('t', "prop", "move_slow walk", "move_slow_penalty 8", "is_wooded 1")
            .enter();
    if (woodsman) {
      hero.give("prop", "type 43", "subtype 21", "can_use_skill 1");
    }

    hero.type("run 3");

    assertThat((double) stage.runUntil(() -> hero.square().x() == 51))
        .isCloseTo(50 * (lostPerStep + 1 / 0.84), within(2.0));
  }

  @Test
  void anExitsPathIsRelativeToItsMap(Stage stage) {
    stage.map("...\n...").at("/town/cellar").save();
    var hero =
        stage
            .map("@>")
            .at("/town/inn/hall")
            .put(
                '>',
                "exit",
                "slaying ../cellar",
                "hp 2",
                "sp 1",
                "move_on walk",
                Sketch.msg("Mind the step."))
            .enter();

    assertThat(hero.type("east")).isEqualTo("Mind the step.");
    assertThat(hero.square()).hasToString("/town/cellar 2,1");
  }

  @Test
  void anExitToNowhereIsClosed(Stage stage) {
    var hero = stage.map("@").put('@', "exit", "slaying /../../etc/passwd").enter();
    Square before = hero.square();

    assertThat(hero.type("apply")).isEqualTo("The exit is closed.");
    assertThat(hero.square()).isSameAs(before);
  }

  @Test
  void arrivingOnAnExitDoesNotTakeIt(Stage stage) {
    stage.map("@").at("/b").put('@', "exit", "slaying /a", "hp 1", "move_on walk").save();
    var hero = stage.map("@>").at("/a").put('>', "exit", "slaying /b", "move_on walk").enter();

    hero.walk(EAST);
    stage.tick(5);

    assertThat(hero.map().path()).isEqualTo("/b");
  }

  @Test
  void aSecondArrivalIsPutBesideTheFirstAndNeverBeyondAWall(Stage stage) {
    String path = stage.map(".#@..").save();
    stage.newPlayer().goTo(path);

    assertThat(stage.newPlayer().goTo(path).square().x()).isEqualTo(3);
    assertThat(stage.newPlayer().goTo(path).square().x()).isEqualTo(4);
  }

  @Test
  void crossingASeamChangesMapAsAnExitDoes(Stage stage) {
    stage.map("..\n..").at("/east").header("tile_path_4 west", "tile_path_3 south").save();
    stage.map("..").at("/south").header("tile_path_1 east").save();
    var hero = stage.map(".@\n..").at("/west").header("tile_path_2 east").enter();
    var changes = new ArrayList<String>();
    stage
        .core()
        .events
        .on(Movement.ChangedMap.class, change -> changes.add(change.from() + " to " + change.to()));

    hero.walk(EAST, 1).walk(SOUTH, 2);

    assertThat(hero.square()).hasToString("/south 0,0");
    assertThat(changes).containsExactly("/west to /east", "/east to /south");
  }

  @Test
  void aMissingTileIsAnEdge(Stage stage) {
    assertThat(stage.map("@").header("tile_path_2 /nowhere").enter().walk(EAST)).isFalse();
  }

  @Test
  void aLargeObjectCrossesASeamWithAllItsParts(Stage stage) {
    stage.content(
        "arc", "Object cart\nalive 1\nmove_type walk\nend\nMore\nObject cart_2\nalive 1\nx 1\nend");
    stage.map("..#").at("/east").header("tile_path_4 west").save();
    var hero = stage.map("@c.").at("/west").header("tile_path_2 east").put('c', "cart").enter();
    GameObject cart = hero.square().next(EAST).top();

    assertThat(stage.core().movement.step(cart, EAST)).isTrue();
    assertThat(List.of(cart.square(), cart.parts().get(0).square()))
        .hasToString("[/west 2,0, /east 0,0]");
    assertThat(stage.core().movement.step(cart, EAST)).isTrue();
    assertThat(stage.core().movement.step(cart, EAST)).as("its front meets the wall").isFalse();
  }

  @Test
  void aMagicMouthSpeaksAsOftenAsItsFoodAllows(Stage stage) {
    var hero =
        stage
            .map("@m")
            .put('m', "sign", "move_on walk", "invisible 1", "food 1", Sketch.msg("Boo"))
            .enter();

    assertThat(hero.type("east")).isEqualTo("Boo");
    hero.walk(WEST);
    assertThat(hero.type("east")).isEmpty();
  }
}
