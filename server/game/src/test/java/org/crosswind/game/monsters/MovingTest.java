package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class MovingTest {
  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static List<Integer> columns(List<Square> trail) {
    return trail.stream().map(Square::x).toList();
  }

  /** The ticks to a step were measured on the C server. */
  @ParameterizedTest
  @CsvSource({"0.1,11", "0.2,6", "0.5,3", "1.0,2"})
  void keepsThePaceOfTheCServer(String speed, int ticksPerStep, Stage stage) {
    GameObject beast =
        Den.put(
            stage,
            stage.map(Den.field(9, 1)).load(),
            3,
            0,
            "beast",
            "attack_movement 64",
            "speed " + speed);
    int steps = 0;
    for (int tick = 0; tick < 30 * ticksPerStep; tick++) {
      Square before = beast.square();
      stage.tick();
      steps += beast.square() == before ? 0 : 1;
    }
    assertThat(steps).isBetween(29, 30);
  }

  @ParameterizedTest
  @CsvSource({"32,12,4,4", "48,20,7,7", "64,8,4,0", "80,18,5,0", "128,8,0,4", "144,18,0,5"})
  void aPatrolComesRoundToItsStart(int pattern, int turns, int width, int height, Stage stage) {
    GameMap map = stage.map(Den.field(21, 21)).load();
    GameObject beast = Den.put(stage, map, 10, 10, "beast", "attack_movement " + pattern);

    List<Square> trail = Den.trail(stage, beast, turns);

    assertThat(beast.square()).isSameAs(map.square(10, 10));
    assertThat(trail.stream().map(Square::x).distinct()).hasSize(width + 1);
    assertThat(trail.stream().map(Square::y).distinct()).hasSize(height + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "attack_movement 96,true",
    "attack_movement 112,true",
    "random_movement 1,true",
    "random_movement 0,false"
  })
  void someWanderEveryWay(String field, boolean wanders, Stage stage) {
    GameObject beast = Den.put(stage, stage.map(Den.field(7, 7)).load(), 3, 3, "beast", field);

    assertThat(Den.trail(stage, beast, 200).stream().distinct().count() > 25).isEqualTo(wanders);
  }

  @Test
  void aWandererStopsToTalk(Stage stage) {
    var hero =
        Den.enter(
            stage
                .map("@.\n.B")
                .put(
                    'B',
                    "beast",
                    "unaggressive 1",
                    "random_movement 1",
                    Sketch.msg("@match *\nWell?")));
    GameObject beast = Den.one(hero.map(), "beast");

    hero.type("say hello");
    Square stopped = beast.square();

    assertThat(Den.trail(stage, beast, 1)).containsOnly(stopped);
    assertThat(new HashSet<>(Den.trail(stage, beast, 30))).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1,5,10", "1,25,18", "1,14,14", "7,5,10", "8,3,9", "8,20,20", "4,6,6", "5,9,1", "6,9,1"
  })
  void aTacticSettlesAtItsDistance(int tactic, int from, int to, Stage stage) {
    var hero = Den.enter(stage.map("@" + ".".repeat(30)));
    GameObject beast = Den.put(stage, hero.map(), from, 0, "beast", "attack_movement " + tactic);

    assertThat(columns(Den.trail(stage, beast, 15))).endsWith(to, to, to);
  }

  @ParameterizedTest
  @CsvSource({"2,20", "3,25", "4,9"})
  void aTacticStrikesSoOftenAndThenWithdraws(int tactic, int blows, Stage stage) {
    var hero = Den.enter(stage.map("@" + ".".repeat(30)));
    var strikers = Den.strikers(stage);
    GameObject beast = Den.put(stage, hero.map(), 1, 0, "beast", "attack_movement " + tactic);

    assertThat(columns(Den.trail(stage, beast, blows + 5))).endsWith(1, 2, 3, 4, 5, 6);
    assertThat(strikers).hasSize(blows);
  }

  @Test
  void findsTheWayRoundAWall(Stage stage) {
    var hero =
        Den.enter(
            stage
                .map(
                    """
        .......
        .#####.
        @#B..#.
        .###.#.
        .#...#.
        .#.###.
        .#.....""")
                .put('B', "beast"));
    GameObject beast = Den.one(hero.map(), "beast");

    assertThat(stage.runUntil(() -> Den.touches(beast, hero.body()))).isLessThan(50);
  }

  @Test
  void findsAWayThatLeadsOverAnotherTile(Stage stage) {
    GameMap east = stage.map("..\n#.\n..").at("/east").header("tile_path_4 /west").load();
    var hero =
        Den.enter(
            stage
                .map("@...\n####\nB...")
                .put('B', "beast")
                .at("/west")
                .header("tile_path_2 /east"));
    GameObject beast = Den.one(hero.map(), "beast");

    assertThat(Den.trail(stage, beast, 12))
        .anyMatch(square -> square.map() == east)
        .endsWith(hero.map().square(1, 0));
  }

  @Test
  void aLargeMonsterCrossesACornerOfFourTilesInOnePiece(Stage stage) {
    String tile = Den.field(4, 4);
    stage.map(tile).at("/ne").header("tile_path_4 /nw", "tile_path_3 /se").load();
    stage.map(tile).at("/sw").header("tile_path_1 /nw", "tile_path_2 /se").load();
    GameMap far = stage.map(tile).at("/se").header("tile_path_1 /ne", "tile_path_4 /sw").load();
    var hero =
        Den.enter(
            stage
                .map("@" + tile.substring(1))
                .at("/nw")
                .header("tile_path_2 /ne", "tile_path_3 /sw"));
    GameObject ogre = Den.put(stage, far, 2, 2, "ogre");
    var strikers = Den.strikers(stage);

    for (int tick = 0; tick < 20; tick++) {
      stage.tick();
      Square head = ogre.square();
      assertThat(ogre.parts())
          .extracting(GameObject::square)
          .containsExactly(head.relative(1, 0), head.relative(0, 1), head.relative(1, 1));
    }

    assertThat(ogre.square()).isSameAs(hero.map().square(1, 1));
    assertThat(strikers).containsOnly(ogre);
  }

  @Test
  void aLargeMonsterTakesTheWideGapAndStrikesWithItsNearestSquare(Stage stage) {
    var hero =
        Den.enter(
            stage
                .map(
                    """
        O..#....
        ......@.
        ...#....
        ...#....
        ........
        ........""")
                .put('O', "ogre"));
    var strikers = Den.strikers(stage);

    stage.tick(40);

    assertThat(strikers).containsOnly(Den.one(hero.map(), "ogre"));
  }

  @Test
  void aSidestepCrossesASeam(Stage stage) {
    GameMap south = stage.map("....").at("/south").header("tile_path_1 /north").load();
    var hero =
        Den.enter(
            stage
                .map("@.B#")
                .put('B', "beast", "speed 0", "scared 1")
                .at("/north")
                .header("tile_path_3 /south"));
    GameObject beast = Den.one(hero.map(), "beast");

    beast.set(RealField.SPEED, 1);

    assertThat(Den.trail(stage, beast, 1)).containsExactly(south.square(3, 0));
  }

  @Test
  void aWoundedMonsterFleesHealsAndReturns(Stage stage) {
    var hero =
        Den.enter(stage.map("@B" + ".".repeat(40)).put('B', "beast", "run_away 50", "Con 4"));
    GameObject beast = Den.one(hero.map(), "beast");

    stage.game().combat.harm.deal(beast, hero.body(), 60, AttackType.PHYSICAL);

    assertThat(columns(Den.trail(stage, beast, 20))).startsWith(2, 3, 4).contains(10).endsWith(1);
    assertThat(beast.get(IntField.HP)).isEqualTo(60);
  }

  @Test
  void aCorneredMonsterFightsUnlessItIsScared(Stage stage) {
    var hero = Den.enter(stage.map("@B").put('B', "beast", "run_away 50"));
    GameObject beast = Den.one(hero.map(), "beast");
    stage.game().combat.harm.deal(beast, hero.body(), 60, AttackType.PHYSICAL);
    var strikers = Den.strikers(stage);
    stage.tick(6);
    assertThat(strikers).hasSize(3);
    assertThat(beast.get(IntField.WC)).isEqualTo(-50);

    beast.set(Flag.SCARED, true);
    stage.runUntil(() -> !beast.is(Flag.SCARED));

    assertThat(strikers).hasSizeBetween(3, 4);
  }

  @Test
  void manaComesBackByPower(Stage stage) {
    GameObject beast = Den.put(stage, stage.map(".").load(), 0, 0, "beast", "maxsp 6", "Pow 4");

    stage.tick(32);
    assertThat(beast.get(IntField.SP)).isEqualTo(4);
    stage.tick(100);
    assertThat(beast.get(IntField.SP)).isEqualTo(6);
  }

  @Test
  void oneThatStandsStillStrikesOnlyWhatComesToIt(Stage stage) {
    var strikers = Den.strikers(stage);
    var hero = Den.enter(stage.map("@.B").put('B', "beast", "stand_still 1"));
    stage.tick(10);
    assertThat(strikers).isEmpty();

    hero.walk(Direction.EAST);
    stage.tick(4);

    assertThat(strikers).isNotEmpty();
  }

  @Test
  void oneThatOnlyAttacksIsGoneAfterItsBlow(Stage stage) {
    var hero = Den.enter(stage.map("@...."));
    var strikers = Den.strikers(stage);
    GameObject beast = Den.put(stage, hero.map(), 4, 0, "beast", "only_attack 1");

    stage.runUntil(beast::isDestroyed);

    assertThat(strikers).containsExactly(beast);
  }

  @ParameterizedTest
  @CsvSource({"23,8,true", "23,4,false", "45,4,true", "45,8,false"})
  void breaksThroughOnlyWhatItHasTheHabitFor(int type, int habits, boolean through, Stage stage) {
    var hero =
        Den.enter(
            stage
                .map("@.D.B")
                .put('D', "prop", "type " + type, "alive 1", "hp 3", "move_block all")
                .put('B', "beast", "will_apply " + habits));

    stage.tick(60);

    assertThat(Den.touches(Den.one(hero.map(), "beast"), hero.body())).isEqualTo(through);
  }

  @Test
  void aDopplegangerTakesItsEnemysName(Stage stage) {
    var hero = Den.enter(stage.map("@.."));
    GameObject beast = Den.put(stage, hero.map(), 2, 0, "beast", "race doppleganger");

    stage.tick(2);

    assertThat(beast.name()).isEqualTo("Ada");
    assertThat(beast.face()).isEqualTo(hero.body().face());
  }
}
