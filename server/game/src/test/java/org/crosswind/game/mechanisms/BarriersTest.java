package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.all;
import static org.crosswind.game.mechanisms.Machinery.count;
import static org.crosswind.game.mechanisms.Machinery.signal;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.msg;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.SOUTH;
import static org.crosswind.world.Direction.WEST;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class BarriersTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  private static List<Integer> ticksOfChange(Stage stage, GameObject gate, int ticks) {
    var changes = new ArrayList<Integer>();
    for (int tick = 0; tick < ticks; tick++) {
      Face before = gate.face();
      stage.tick();
      if (!gate.face().equals(before)) {
        changes.add(tick);
      }
    }
    return changes;
  }

  @Test
  void aGateMovesAFrameEveryThreeTicksAsIn175(Stage stage) {
    GameMap map = stage.map("G").put('G', "gate", WIRED).load();

    signal(stage, map, true);
    assertThat(ticksOfChange(stage, the(map, "gate"), 40)).containsExactly(1, 4, 7, 10, 13, 16);
    assertThat(map.square(0, 0).blocksView()).isFalse();
    signal(stage, map, false);
    stage.tick(40);

    assertThat(map.square(0, 0).barredMoves()).isEqualTo(Moves.ALL);
    assertThat(map.square(0, 0).blocksView()).isTrue();
    assertThat(the(map, "gate").speed()).isZero();
  }

  @Test
  void aTimedGateKeepsTheTimeOf175(Stage stage) {
    GameMap map = stage.map("G").put('G', "timed_gate", WIRED).load();

    assertThat(ticksOfChange(stage, the(map, "timed_gate"), 200)).isEmpty();
    signal(stage, map, true);

    assertThat(ticksOfChange(stage, the(map, "timed_gate"), 300))
        .containsExactly(1, 5, 9, 12, 16, 20, 97, 101, 105, 109, 113, 117);
    assertThat(map.square(0, 0).barredMoves()).isEqualTo(Moves.ALL);
  }

  @Test
  void aGateHurtsWhoStandsInItAndShutsOnceTheyLeave(Stage stage) {
    var hero = stage.map("@.").put('@', "open_gate", WIRED, "dam 1").enter();
    GameObject dummy = stage.create("dummy");
    Square gateway = hero.square();
    hero.walk(EAST);
    gateway.add(dummy);

    signal(stage, hero.map(), true);
    stage.tick(60);
    assertThat(dummy.get(IntField.HP)).isLessThan(999);
    assertThat(gateway.barredMoves()).isZero();
    dummy.destroy();
    stage.tick(60);

    assertThat(hero.walk(WEST)).isFalse();
  }

  @Test
  void aGatePushesThingsAside(Stage stage) {
    GameMap map =
        stage.map("#G.").put('G', "open_gate", WIRED).put('G', "ruby").put('G', "boulder").load();
    the(map, "ruby").destroy();

    signal(stage, map, true);
    stage.tick(30);

    assertThat(the(map, "boulder").square().x()).isEqualTo(2);
    assertThat(map.square(1, 0).barredMoves()).isEqualTo(Moves.ALL);
  }

  @Test
  void spikesWithSpeedNeverRest(Stage stage) {
    GameMap map = stage.map("S").put('S', "spikes").load();

    for (int round = 0; round < 3; round++) {
      assertThat(stage.runUntil(() -> map.square(0, 0).barredMoves() != 0)).isPositive();
      assertThat(map.square(0, 0).blocksView()).isFalse();
      stage.runUntil(() -> map.square(0, 0).barredMoves() == 0);
    }
  }

  @Test
  void aGateOnAUniqueSquareIsStillOpenAfterARestart(Stage stage) {
    var hero =
        stage.map("@G").put('@', "lever", WIRED).put('G', "gate", WIRED).header("unique 1").enter();
    String path = hero.map().path();
    hero.apply("lever");
    stage.tick(40);

    stage.crash();

    GameObject gate = the(stage.load(path), "gate");
    assertThat(gate.square().barredMoves()).isZero();
    assertThat(gate.face().name()).isEqualTo("frame.110");
  }

  @Test
  void aKeyOpensADoorAndItsRowFollows(Stage stage) {
    var hero = stage.map("@DD.\n...D").put('D', "door").enter();
    hero.give("key", "nrof 2");

    assertThat(hero.type("east")).contains("opens");
    stage.tick(20);

    assertThat(hero.carried("key")).isEqualTo(1);
    assertThat(the(hero.map(), "door").square().y()).isEqualTo(1);
  }

  @Test
  void aSpecialKeyOpensOnlyDoorsOfItsCode(Stage stage) {
    var hero =
        stage
            .map("@AAB")
            .put('A', "locked_door", "slaying a", msg("Shut tight"), "other_arch apple")
            .put('B', "locked_door", "slaying b")
            .enter();
    hero.give("key");
    hero.give("special_key", "slaying b", "name other");

    assertThat(hero.type("east")).isEqualTo("Shut tight");
    hero.give("special_key", "slaying a", "name right");
    hero.walk(EAST);
    stage.tick(20);

    assertThat(hero.carried("right")).isZero();
    assertThat(the(hero.map(), "locked_door").square().x()).isEqualTo(3);
    assertThat(count(hero.map(), "apple")).isEqualTo(2);
  }

  @Test
  void aLockedDoorThatIsAliveIsUnlockedRatherThanAttacked(Stage stage) {
    var hero = stage.map("@A").put('A', "locked_door", "slaying a", "alive 1", "hp 400").enter();
    hero.give("special_key", "slaying a");

    hero.walk(EAST);

    assertThat(hero.walk(EAST)).isTrue();
  }

  @Test
  void aBrokenDoorFallsAndLeavesWhatItHeld(Stage stage) {
    var hero = stage.map("@D").put('D', "door", "hp 1", thing("ruby")).enter();

    for (int blow = 0; blow < 200 && hero.square().x() == 0; blow++) {
      hero.walk(EAST);
    }

    assertThat(hero.underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void bouldersRollInARowUntilTheWall(Stage stage) {
    var hero = stage.map("@OO.#").put('O', "boulder").enter();

    assertThat(hero.walk(EAST)).isTrue();
    assertThat(hero.type("east")).contains("does not budge");

    assertThat(all(hero.map(), "boulder"))
        .extracting(boulder -> boulder.square().x())
        .containsExactly(2, 3);
  }

  @Test
  void aBoulderDoesNotRollOverTheLivingOrForTheBraced(Stage stage) {
    var hero = stage.map("@Od\nO..\n...").put('O', "boulder").put('d', "dummy").enter();

    assertThat(hero.walk(EAST)).isFalse();
    hero.player().sheet().set("braced", true);
    hero.walk(SOUTH);

    assertThat(hero.map().square(0, 1).barredMoves()).isEqualTo(Moves.ALL);
  }

  @Test
  void aHeavyBoulderTakesSeveralTries(Stage stage) {
    var hero =
        stage
            .map("@O" + ".".repeat(40))
            .put('O', "boulder", "weight 4000000")
            .enter()
            .walk(EAST, 40);

    assertThat(hero.square().x()).isBetween(3, 20);
  }
}
