package org.crosswind.game.dungeons;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Staged
class LevelBuilderTest {
  private static final Destination BACK = new Destination("/town", 3, 4);

  private LevelBuilder builder;
  private final Problems problems = new Problems();

  @BeforeEach
  void prepare(Stage stage) {
    builder = DungeonKit.builder(DungeonKit.install(stage));
  }

  private MapFile build(String parameters, long seed) {
    return builder.build(DungeonKit.parameters(parameters), seed, BACK, "", problems);
  }

  private static List<Blueprint> all(MapFile level, String archetype) {
    return level.objects().stream()
        .filter(object -> object.archetype().id().startsWith(archetype))
        .toList();
  }

  private static Set<Spot> spots(MapFile level, String archetype) {
    return all(level, archetype).stream()
        .map(object -> new Spot(object.x(), object.y()))
        .collect(Collectors.toSet());
  }

  @Test
  void inAThousandDungeonsTheWayDownIsReachableAndKeysComeBeforeTheirDoors() {
    var dice = new Dice(7);
    int locks = 0;
    int locksOnTheWayDown = 0;
    for (int seed = 0; seed < 1000; seed++) {
      String parameters =
          String.join(
              "\n",
              "layoutstyle " + LayoutStyle.values()[seed % 7],
              "xsize " + dice.between(9, 36),
              "ysize " + dice.between(9, 36),
              "symmetry " + dice.below(5),
              "expand2x " + dice.below(2),
              "layoutoptions1 " + (dice.oneIn(2) ? 0 : dice.below(512)),
              "treasureoptions " + (dice.below(128) | (dice.oneIn(4) ? 0 : 9)),
              "decoroptions " + dice.below(3),
              "monsterstyle " + dice.pick(List.of("pests", "none")),
              "wallstyle " + (dice.oneIn(10) ? "none" : "brick"),
              "orientation 1",
              "dungeon_level " + dice.below(12),
              "dungeon_depth 20");
      MapFile level = build(parameters, seed);
      var explorer = new Explorer(level);
      List<Blueprint> down = all(level, "stairs_down");

      assertThat(down)
          .as("seed %d of%n%s", seed, parameters)
          .hasSize(1)
          .allMatch(explorer::reaches);
      assertThat(
              Stream.of("locked_door", "chest", "archway")
                  .flatMap(kind -> all(level, kind).stream()))
          .as("seed %d of%n%s", seed, parameters)
          .allMatch(explorer::reaches);

      locks += all(level, "locked_door").size();
      var keyless =
          new MapFile(
              level.header(),
              level.objects().stream()
                  .filter(object -> object.type() != ObjectType.SPECIAL_KEY)
                  .map(object -> object.holding(List.of()))
                  .toList());
      locksOnTheWayDown +=
          all(level, "locked_door").isEmpty() || new Explorer(keyless).reaches(down.get(0)) ? 0 : 1;
    }
    assertThat(locks).isGreaterThan(500);
    assertThat(locksOnTheWayDown).isGreaterThan(50);
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void theSeedDecidesEverything() {
    assertThat(build("dungeon_level 5", 1).text())
        .isEqualTo(build("dungeon_level 5", 1).text())
        .isNotEqualTo(build("dungeon_level 5", 2).text());
    assertThat(build("random_seed 9", 1).text()).isEqualTo(build("random_seed 9", 2).text());
  }

  @ParameterizedTest
  @EnumSource(LayoutStyle.class)
  void everyLayoutHasTheSizeAskedForAndWallsWithin(LayoutStyle layout) {
    MapFile level = build("xsize 31\nysize 21\nsymmetry 1\nlayoutstyle " + layout, 3);

    assertThat(List.of(level.header().width(), level.header().height())).containsExactly(31, 21);
    assertThat(spots(level, "brick"))
        .containsAll(Block.sized(0, 0, 31, 21).edge())
        .hasSizeBetween(110, 600);
  }

  @Test
  void aMirroredPlanIsTheSameFromBothSides() {
    FloorPlan half = CorridorLayout.maze(new Dice(1), 11, 11);
    FloorPlan whole = half.mirrored();

    assertThat(whole.width).isEqualTo(19);
    assertThat(whole.bounds.spots())
        .allMatch(spot -> whole.at(spot) == whole.at(new Spot(18 - spot.x(), spot.y())));
  }

  @Test
  void monstersFollowTheDifficulty() {
    assertThat(all(build("dungeon_level 2", 1), "rat")).isNotEmpty();
    assertThat(all(build("dungeon_level 8", 1), "ogre")).isNotEmpty();
    assertThat(all(build("dungeon_level 8\ndifficulty_increase 0.25", 1), "ogre")).isEmpty();
    assertThat(all(build("dungeon_level 8\ndifficulty 1", 1), "ogre")).isEmpty();
  }

  @Test
  void noneLeavesAPartOut() {
    MapFile level =
        build(
            "layoutstyle rogue\ndungeon_level 9\n"
                + Stream.of("wall", "exit", "monster", "treasure", "decor")
                    .map(part -> part + "style none\n")
                    .collect(joining()),
            1);

    assertThat(level.objects()).isNotEmpty().allMatch(object -> object.is(Flag.IS_FLOOR));
  }

  @Test
  void wallsJoinTheirNeighbours() {
    MapFile level =
        build("layoutstyle onion\nlayoutoptions1 64\nsymmetry 1\nxsize 10\nysize 10", 1);

    assertThat(spots(level, "brick_2_1_2"))
        .hasSize(16)
        .allMatch(spot -> spot.y() == 0 || spot.y() == 9);
  }

  @Test
  void treasureOptionsGiveOneTrappedChestWithAKey() {
    MapFile level =
        build("layoutstyle maze\nmonsterstyle none\ndifficulty 40\ntreasureoptions 21", 1);

    assertThat(all(level, "chest"))
        .singleElement()
        .satisfies(
            chest -> {
              assertThat(chest.inventory()).extracting(Blueprint::name).containsExactly("needle");
              assertThat(all(level, "key2"))
                  .extracting(key -> key.get(TextField.SLAYING))
                  .containsExactly(chest.get(TextField.SLAYING));
            });
  }

  @Test
  void eachKindOfSpecialTurnsUp() {
    List<MapFile> levels =
        IntStream.range(0, 30)
            .mapToObj(seed -> build("layoutstyle maze\nxsize 25\nysize 25", seed))
            .toList();

    assertThat(levels)
        .anyMatch(
            level -> !all(level, "ruby").isEmpty() && level.header().text("shopgreed").equals("2"));
    assertThat(levels)
        .anyMatch(
            level ->
                all(level, "water").stream()
                    .anyMatch(
                        potion -> potion.name().equals("fountain") && potion.is(Flag.NO_PICK)));
    assertThat(levels)
        .anyMatch(
            level ->
                all(level, "archway").stream()
                    .anyMatch(exit -> exit.get(TextField.MSG).contains("decoroptions -1")));
  }

  @Test
  void roomsCanHaveFloorsOfTheirOwn() {
    assertThat(build("layoutstyle rogue\nxsize 40\nysize 40\nmultiple_floors 1", 1).objects())
        .filteredOn(object -> object.is(Flag.IS_FLOOR))
        .hasSize(1600)
        .extracting(Blueprint::name)
        .contains("moss", "flagstone");
  }

  @Test
  void faultsAreReportedByName() {
    RandomMapParameters parameters =
        RandomMapParameters.read(
            new Lines(
                "exit",
                "xsize 9999\nlayoutstyle castle\ncolour blue\nmonsterstyle ../../../etc\ndecorstyle lost",
                problems));
    MapFile level = builder.build(parameters, 1, BACK, "", problems);

    assertThat(level.header().width()).isLessThanOrEqualTo(RandomMapParameters.MAX_SIDE);
    assertThat(problems.all().toString())
        .contains("9999", "'castle'", "'colour'", "../etc", "/styles/decorstyles/lost");
  }
}
