package org.crosswind.game.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;

import java.util.List;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.junit.jupiter.api.Test;

@Staged
class MapLifeTest {
  private static final int SWAP_TICKS = 600;
  private static final int MINUTE = 500;

  private static Actor takeRubyAndLeave(Stage stage, String... header) {
    var hero = stage.map("@").at("/mine").header(header).put('@', "ruby").enter();
    hero.type("take ruby");
    return hero.goTo("/stage/lobby");
  }

  @Test
  void anEmptyMapIsSwappedOutAndComesBackAsItWas(Stage stage) {
    var hero = takeRubyAndLeave(stage);
    GameObject floor = stage.load("/mine").square(0, 0).bottom();

    stage.tick(SWAP_TICKS);

    assertThat(stage.core().maps.find(MapAddress.parse("/mine"))).isNull();
    assertThat(floor.isDestroyed()).as("unloading destroys nothing").isFalse();
    assertThat(hero.goTo("/mine").underfoot("ruby")).isZero();
  }

  @Test
  void aMapResetsItsTimeoutAfterItWasSwappedOut(Stage stage) {
    var hero = takeRubyAndLeave(stage, "reset_timeout 60");

    stage.tick(SWAP_TICKS + MINUTE / 2);
    assertThat(hero.goTo("/mine").underfoot("ruby")).isZero();

    hero.goTo("/stage/lobby");
    stage.tick(SWAP_TICKS + MINUTE + 50);
    assertThat(hero.goTo("/mine").underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void aFixedResetTimeRunsFromLoading(Stage stage) {
    var hero = takeRubyAndLeave(stage, "reset_timeout 60", "fixed_resettime 1");

    stage.tick(SWAP_TICKS);

    assertThat(hero.goTo("/mine").underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void aGroupResetsOnlyAsAWhole(Stage stage) {
    var guard = stage.map("@").header("reset_group keep", "reset_timeout 1").enter();
    var hero = takeRubyAndLeave(stage, "reset_group keep", "reset_timeout 1");

    stage.tick(2 * SWAP_TICKS);
    assertThat(hero.goTo("/mine").underfoot("ruby")).isZero();

    hero.goTo("/stage/lobby");
    guard.goTo("/stage/lobby");
    stage.tick(2 * SWAP_TICKS);
    assertThat(hero.goTo("/mine").underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void aTileInSightStaysLoaded(Stage stage) {
    stage.map(".").at("/east").save();
    var hero = stage.map("@").header("tile_path_2 /east").enter();
    Square next = hero.square().next(EAST);

    stage.tick(2 * SWAP_TICKS);

    assertThat(hero.square().next(EAST)).isSameAs(next);
  }

  @Test
  void aTileIsLoadedBeforeAWalkerCanSeeItAndNoSooner(Stage stage) {
    stage.map(".").at("/east").save();
    var hero = stage.map("@" + ".".repeat(39)).header("tile_path_2 /east").enter();

    for (int left = 39; left > Viewpoint.REACH; left--) {
      hero.walk(EAST);
      stage.tick();

      assertThat(hero.square().relative(left, 0) != null)
          .as("%s squares off", left)
          .isEqualTo(left <= Viewpoint.REACH + 2);
    }
  }

  @Test
  void aLargeMapIsBuiltInStepsAndIsWholeWhenItOpens(Stage stage) throws InterruptedException {
    String path = stage.map(("@" + ".".repeat(99) + "\n").repeat(100)).put('@', "ruby").save();
    var loading = stage.core().maps.load(MapAddress.parse(path));
    int letters = 0;
    while (!loading.isDone() && stage.core().mailbox.runNext(0)) {
      letters++;
      stage.game().tick();
    }

    assertThat(letters).isGreaterThan(50);
    assertThat(loading.join().squares())
        .allMatch(
            square ->
                square.floor() != null && square.objects().size() == (square.x() == 0 ? 2 : 1));
  }

  @Test
  void aUniqueFloorOutlastsResetsAndCrashesWhileOrdinaryFloorDoesNot(Stage stage) {
    var hero =
        stage
            .map("@u")
            .at("/bank")
            .header("reset_timeout 1")
            .put('u', "flagstone", "unique 1")
            .enter();
    hero.give("ruby", "nrof 5");
    hero.type("drop 2 ruby");
    hero.walk(EAST);
    hero.type("drop ruby");

    hero.goTo("/stage/lobby");
    stage.tick(2 * SWAP_TICKS);
    stage.crash();
    hero = stage.resume("Ada").goTo("/bank");

    assertThat(hero.underfoot("ruby")).isZero();
    assertThat(hero.walk(EAST, 1).underfoot("ruby")).isEqualTo(3);
    assertThat(hero.square().objects()).as("two floors, the rubies and the player").hasSize(4);
  }

  @Test
  void aUniqueItemOnceTakenNeverComesBack(Stage stage) {
    var hero = stage.map("@").at("/shrine").put('@', "ruby", "unique 1").enter();
    hero.type("take ruby");
    hero.type("save");

    stage.crash();
    hero = stage.resume("Ada");

    assertThat(List.of(hero.carried("ruby"), hero.underfoot("ruby"))).containsExactly(1, 0);
  }

  @Test
  void eachPlayerKeepsAPrivateMapEvenWhenItsFileChanges(Stage stage) {
    stage.map("@").at("/inn/room").put('@', "ruby").put('@', "exit", "slaying hall").save();
    String hall =
        stage.map("@@").at("/inn/hall").put('@', "exit", "slaying room", "unique 1").save();
    var ada = stage.newPlayer().goTo(hall);
    var bea = stage.newPlayer().goTo(hall);
    ada.type("apply");
    ada.type("take ruby");
    bea.type("apply");
    assertThat(List.of(ada.map().path(), bea.map().path()))
        .containsExactly("~ada/inn/room", "~bea/inn/room");
    stage.tick(Checkpoints.INTERVAL);

    stage.crash();
    stage.mapFile("/inn/room", "broken");
    ada = stage.resume("Ada");

    assertThat(List.of(ada.underfoot("ruby"), stage.resume("Bea").underfoot("ruby")))
        .containsExactly(0, 1);
    ada.type("apply");
    assertThat(ada.map().path()).isEqualTo("/inn/hall");
  }

  @Test
  void outdoorMapsFollowTheSunAndTheClockIsKept(Stage stage) {
    var hero = stage.map("@").header("outdoor 1").enter();
    assertThat(hero.map().darkness()).isEqualTo(5);

    stage.core().clock.set(9L * GameTime.TICKS_PER_HOUR);
    stage.tick(Checkpoints.INTERVAL);
    assertThat(hero.map().darkness()).isEqualTo(2);

    stage.crash();
    assertThat(stage.resume("Ada").map().darkness()).isEqualTo(2);
  }
}
