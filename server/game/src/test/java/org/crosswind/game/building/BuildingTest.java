package org.crosswind.game.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class BuildingTest {
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    hero =
        stage
            .map(".....  \n.bbb.  \n.b@bw  \n.....  \n.....  ")
            .put('b', "woodfloor")
            .put('w', "woodfloor")
            .put('w', "wall_0", "type 77")
            .enter();
    hero.map().squares().stream()
        .filter(
            square ->
                square.objects().stream()
                    .anyMatch(object -> object.archetype().id().equals("woodfloor")))
        .forEach(
            square -> {
              square.bottom().destroy();
              square.objects().forEach(object -> object.set(Flag.IS_BUILDABLE, true));
            });
    hero.give("building_builder");
    hero.apply("builder");
  }

  private String fire(Direction direction) {
    String told = hero.type("fire " + direction.number());
    hero.type("fire_stop");
    return told;
  }

  private String build(Direction direction, int kind, String archetype) {
    hero.player()
        .setMarked(
            hero.give(
                "building_wall",
                "name stuff",
                "type 161",
                "subtype " + kind,
                "slaying " + archetype));
    return fire(direction);
  }

  private String topOf(int x, int y) {
    return hero.map().square(x, y).top().archetype().id();
  }

  @Test
  void wallsJoinUpAndTakeWindows() {
    Stream.of(Direction.NORTHWEST, Direction.NORTH, Direction.NORTHEAST, Direction.WEST)
        .forEach(direction -> build(direction, 2, "wall_0"));
    assertThat(List.of(topOf(1, 1), topOf(2, 1), topOf(3, 1), topOf(1, 2)))
        .containsExactly("wall_2_2_2", "wall_2_1_2", "wall_1_3", "wall_1_2");
    assertThat(hero.carried("stuff")).isZero();

    assertThat(build(Direction.NORTH, 2, "wall_0")).contains("there already");
    Stream.of(Direction.NORTHWEST, Direction.NORTH, Direction.NORTHEAST)
        .forEach(direction -> build(direction, 2, "ewall_0"));
    build(Direction.NORTH, 4, "ewall_0");
    assertThat(topOf(2, 1)).isEqualTo("ewall_win2");
  }

  @Test
  void aFloorThroughAnOuterWallGrowsTheRoom() {
    hero.walk(Direction.EAST);

    build(Direction.EAST, 1, "pinkmarble");

    assertThat(hero.walk(Direction.EAST)).isTrue();
    assertThat(hero.square().floor().is(Flag.UNIQUE)).isTrue();
    assertThat(topOf(5, 2)).isEqualTo("wall_2_1_1");
  }

  @Test
  void onlyBuildableSquaresChange() {
    assertThat(build(Direction.SOUTH, 2, "wall_0")).contains("not free");
    assertThat(build(Direction.NORTH, 3, "no_such_thing")).contains("Nothing can be built");
    assertThat(hero.carried("stuff")).isEqualTo(2);
  }

  @Test
  void fittingsUnderOneNameShareAConnection(Stage stage) {
    assertThat(build(Direction.EAST, 3, "button_lever")).contains("marking rune");
    Stream.of(1, 3)
        .forEach(
            x -> hero.map().square(x, 2).add(stage.create("rune_mark", Sketch.msg("front door"))));

    build(Direction.EAST, 3, "button_lever");
    build(Direction.WEST, 3, "igate_closed_1");

    hero.walk(Direction.EAST);
    assertThat(hero.map().connectedTo(hero.map().square(1, 2).top().get(IntField.CONNECTED)))
        .hasSize(2);
    assertThat(hero.type("examine")).contains("front door");
  }

  @Test
  void aRemoverTakesAwayFittingsButNotWalls() {
    build(Direction.EAST, 3, "brazier");
    build(Direction.WEST, 2, "wall_0");
    hero.give("building_destroyer");
    hero.apply("destroyer");

    fire(Direction.EAST);

    assertThat(topOf(3, 2)).isEqualTo("woodfloor");
    assertThat(fire(Direction.WEST)).contains("build a floor");
  }
}
