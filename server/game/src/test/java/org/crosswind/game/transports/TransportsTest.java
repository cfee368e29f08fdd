package org.crosswind.game.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class TransportsTest {
  private static Sketch harbour(Stage stage, String... boat) {
    return stage
        .map("@b~~~~~~\n.~~~~~~~")
        .put('~', "prop", "name sea", "move_block walk")
        .put(
            'b',
            "prop",
            Stream.concat(
                    Stream.of(
                        "name boat",
                        "type 2",
                        "no_pick 1",
                        "speed 0.5",
                        "move_type boat",
                        "move_allow walk",
                        "container 200000",
                        "passenger_limit 2",
                        "face_full ruby.111"),
                    Stream.of(boat))
                .toArray(String[]::new));
  }

  private static GameObject board(Actor actor) {
    actor.walk(Direction.EAST);
    actor.type("apply");
    return actor.body().holder();
  }

  private static void logOut(Stage stage, Actor actor) {
    actor.player().leave(Player.Parting.DISCONNECTED);
    stage.tick();
  }

  @Test
  void aCarriedTransportIsSetDownAndBoarded(Stage stage) {
    var hero = stage.map("@.").enter();
    hero.give("ruby", "name carpet", "type 2", "move_type fly_low", "container 200000");

    hero.apply("carpet");

    assertThat(hero.body().holder()).isNotNull();
    assertThat(hero.body().holder().name()).isEqualTo("carpet");
    assertThat(hero.body().holder().square()).isSameAs(hero.map().square(0, 0));
  }

  @Test
  void theCaptainSteersAndHandsOverOnLeaving(Stage stage) {
    var captain = harbour(stage).enter();
    var boat = board(captain);
    var mate = stage.newPlayer().goTo(captain.map().path());
    board(mate);
    assertThat(boat.face().name()).isEqualTo("ruby.111");

    assertThat(mate.heard()).contains("Ada is at the helm");
    assertThat(mate.walk(Direction.EAST)).isFalse();
    captain.walk(Direction.EAST, 2);
    assertThat(mate.square().x()).isEqualTo(3);

    captain.type("apply");
    assertThat(captain.body().square()).isSameAs(boat.square());
    assertThat(mate.walk(Direction.EAST)).isTrue();
    mate.type("apply");
    assertThat(boat.face().name()).isEqualTo("prop.111");
  }

  @ParameterizedTest
  @CsvSource({"passenger_limit 0, no room", "container 1000, too heavy"})
  void aBoatHasLimits(String field, String reason, Stage stage) {
    var hero = harbour(stage, field).enter();

    assertThat(board(hero)).isNull();
    assertThat(hero.heard()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"speed 1, 5", "speed 0.25, 20", "weight_speed_ratio 143, 20"})
  void aBoatGoesAtItsOwnSpeed(String field, int ticks, Stage stage) {
    var hero = harbour(stage, field).enter();
    board(hero);

    hero.type("run 3");

    assertThat(stage.runUntil(() -> hero.square().x() == 7)).isCloseTo(ticks, within(1));
  }

  @Test
  void aTurningBoatComesRoundFirst(Stage stage) {
    var hero = harbour(stage, "turnable_transport 1", "direction 1").enter();
    board(hero);

    assertThat(IntStream.range(0, 3).mapToObj(i -> hero.walk(Direction.EAST)))
        .containsExactly(false, false, true);
  }

  @Test
  void whatIsDroppedAboardIsCargo(Stage stage) {
    var hero = harbour(stage).enter();
    var boat = board(hero);
    hero.give("ruby");

    hero.type("drop ruby");
    hero.walk(Direction.EAST);

    assertThat(hero.item("ruby").holder()).isSameAs(boat);
    hero.type("take ruby");
    assertThat(hero.carried("ruby")).isOne();
  }

  @Test
  void aMapWhoseOnlyPlayerIsAboardStaysOccupied(Stage stage) {
    var hero = harbour(stage).header("reset_timeout 1", "swap_time 1").enter();
    board(hero);

    stage.passRealTime(Duration.ofHours(3));
    stage.tick(1500);

    assertThat(hero.map().isLive()).isTrue();
    assertThat(hero.walk(Direction.EAST)).isTrue();
  }

  @Test
  void aVoyageSurvivesALogoutAndARestart(Stage stage) {
    var hero = harbour(stage).enter();
    board(hero);
    hero.give("ruby");
    hero.type("drop ruby");
    hero.walk(Direction.EAST, 4);

    logOut(stage, hero);
    stage.crash();
    var back = stage.resume("Ada");
    stage.runUntil(() -> back.body().holder() != null);

    assertThat(List.of(back.square().x(), back.underfoot("ruby"), back.carried("boat")))
        .containsExactly(5, 1, 0);
    assertThat(back.walk(Direction.EAST)).isTrue();
  }

  @Test
  void aPassengerRejoinsTheBoatOrElseIsPutAshore(Stage stage) {
    var captain = harbour(stage).enter();
    var boat = board(captain);
    var mate = stage.newPlayer().goTo(captain.map().path());
    board(mate);
    captain.walk(Direction.EAST, 3);

    logOut(stage, mate);
    var back = stage.resume("Bea");
    assertThat(back.body().holder()).isSameAs(boat);

    logOut(stage, back);
    captain.walk(Direction.EAST, 3);
    var late = stage.resume("Bea");
    stage.tick(2);
    assertThat(late.square().x()).isOne();
  }

  @Test
  void passengersChangeMapsAtASeam(Stage stage) {
    stage.map("..").at("/east").header("tile_path_4 /west").save();
    var hero =
        stage
            .map("@b")
            .at("/west")
            .header("tile_path_2 /east")
            .put('b', "prop", "type 2", "speed 1", "move_type boat", "container 200000")
            .enter();
    board(hero);
    var entered = new ArrayList<String>();
    stage.core().events.on(Movement.ChangedMap.class, changed -> entered.add(changed.to().path()));

    hero.walk(Direction.EAST);

    assertThat(entered).containsExactly("/east");
  }

  @Test
  void aWreckPutsItsCrewAshore(Stage stage) {
    var hero = harbour(stage).enter();
    var boat = board(hero);
    hero.walk(Direction.EAST, 5);

    stage.game().combat.remains.destroy(boat);
    stage.tick(2);

    assertThat(hero.body().square()).isSameAs(hero.map().square(1, 0));
  }

  @Test
  void theBoatHeadsTheGroundListButCannotBeLiftedFromInside(Stage stage) {
    var hero = harbour(stage, "no_pick 0", "weight 100").enter();
    var boat = board(hero);

    assertThat(hero.move(boat, hero.body(), 0)).contains("cannot pick up");
    assertThat(hero.apply("boat")).contains("step off");
  }
}
