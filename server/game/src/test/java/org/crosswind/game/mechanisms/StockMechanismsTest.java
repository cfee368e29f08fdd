package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.NORTH;
import static org.crosswind.world.Direction.SOUTH;
import static org.crosswind.world.Direction.WEST;

import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Stock
@Staged
class StockMechanismsTest {
  private static Actor arrive(Stage stage, String path, int x, int y) {
    Actor hero = stage.newPlayer();
    hero.act(
        () ->
            stage
                .core()
                .travel
                .send(hero.player(), new Destination(path, x, y), "closed", () -> {}));
    assertThat(Destination.of(hero.square())).isEqualTo(new Destination(path, x, y));
    return hero;
  }

  private static void dismissMonsters(GameMap map) {
    map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> object.is(Flag.MONSTER) || object.is(Flag.GENERATOR))
        .forEach(GameObject::destroy);
  }

  /** Keeps walking that way, waiting at whatever is shut, until the hero has got somewhere. */
  private static void press(Actor hero, Direction direction, BooleanSupplier there) {
    for (int tries = 0; tries < 150 && !there.getAsBoolean(); tries++) {
      hero.walk(direction);
    }
    assertThat(there.getAsBoolean()).as("stuck at %s", hero.square()).isTrue();
  }

  @Test
  void theBeginnersHouseOpensToItsHandlesAndItsBoulder(Stage stage) {
    Actor hero = arrive(stage, "/scorn/misc/beginners", 18, 28);
    GameMap house = hero.map();
    dismissMonsters(house);

    assertThat(hero.walk(Direction.NORTHEAST)).isFalse();
    hero.type("apply");
    press(hero, Direction.NORTHEAST, () -> hero.square().x() == 19);

    stage.core().travel.arrive(hero.player(), house.square(4, 9));
    assertThat(house.square(10, 8).barredMoves()).isEqualTo(Moves.ALL);
    press(hero, Direction.NORTHEAST, () -> hero.square().y() == 8);
    Stream.of(NORTH, Direction.NORTHEAST, Direction.SOUTHEAST).forEach(hero::walk);
    press(hero, WEST, () -> hero.square().x() == 2);
    stage.tick(30);

    assertThat(house.square(10, 8).barredMoves()).isZero();
  }

  @Test
  void aGatePassLeadsThroughScornsGatehouse(Stage stage) {
    Actor hero = arrive(stage, "/scorn/misc/gatehouse", 1, 7);
    GameMap gatehouse = hero.map();
    hero.walk(EAST, 2);
    stage.tick(100);
    assertThat(hero.walk(EAST)).isFalse();

    hero.walk(WEST);
    hero.give("key2", "slaying gate_pass");
    press(hero, EAST, () -> hero.square().x() == 17);
    hero.walk(NORTH, 2).type("apply");
    hero.walk(SOUTH);
    press(hero, EAST, () -> hero.square().x() == 27 || hero.map() != gatehouse);
    if (hero.map() == gatehouse) {
      hero.type("apply");
    }

    assertThat(Destination.of(hero.square()))
        .isEqualTo(new Destination("/world/world_105_115", 23, 37));
    stage.runUntil(
        () ->
            gatehouse.square(3, 7).barredMoves() != 0
                && gatehouse.square(19, 7).barredMoves() != 0);
  }

  @Test
  void theHallOfSelectionMakesAWizardAndTheNexusLetsItOut(Stage stage) {
    Actor hero = arrive(stage, "/HallOfSelection", 4, 22);
    int mind = new Endowment(hero.player()).stat(IntField.INT);

    hero.walk(WEST);
    stage.runUntil(() -> hero.map().path().equals("/start/Nexus"));

    assertThat(hero.player().sheet().text("class", "")).isEqualTo("wizard");
    assertThat(new Endowment(hero.player()).stat(IntField.INT)).isGreaterThan(mind);
    assertThat(hero.player().bed()).isEqualTo(new Destination("/start/Nexus", 12, 12));
    press(hero, WEST, () -> hero.square().x() == 8);
    hero.type("say eureka");
    assertThat(hero.square().x()).isEqualTo(5);
    press(hero, WEST, () -> hero.square().x() == 2 || !hero.map().path().equals("/start/Nexus"));
    hero.type("apply");
    assertThat(hero.map().path()).isEqualTo("/world/world_105_116");
  }
}
