package org.crosswind.game.towns;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameTime;
import org.junit.jupiter.api.Test;

@Staged
class TownsTest {
  private static final String PROPS =
      """
      Object event_time
      type 116
      subtype 8
      invisible 1
      end
      Object event_apply
      type 116
      subtype 1
      invisible 1
      end
      Object stroller
      alive 1
      monster 1
      unaggressive 1
      move_type walk
      speed 1
      face prop.111
      end
      """;

  private static long strollers(GameMap map) {
    return map.squares().stream()
        .filter(square -> square.find(object -> object.name().equals("stroller")) != null)
        .count();
  }

  private static String animated(String file) {
    return Sketch.thing("event_apply", "title Animator", "slaying " + file);
  }

  @Test
  void townsfolkComeOutOfDoorsAndGoBackIn(Stage stage) {
    stage
        .content("arc", PROPS)
        .content("citylife", "map /town\npopulation 1\nzone 2 0 3 1\npoint 1 0\narch stroller\n");
    GameMap town = stage.map("@D..D").at("/town").put('D', "exit").enter().map();
    assertThat(strollers(town)).isEqualTo(1);
    stage.runUntil(() -> strollers(town) == 0);
    stage.runUntil(() -> strollers(town) > 0);
  }

  @Test
  void bellsRingOnlyInTheirRegion(Stage stage) {
    stage
        .content("reg", "region abbey\nend\nregion moor\nend\n")
        .content("bells", "region abbey\nGaea Birds sing for %god.\n* A bell tolls.\n");
    var monk = stage.map("@").header("region abbey").enter();
    var shepherd = stage.map("@").header("region moor").enter();
    stage.core().clock.set(GameTime.TICKS_PER_HOUR);
    assertThat(monk.heard()).contains("A bell tolls.");
    assertThat(shepherd.heard()).doesNotContain("bell");
  }

  @Test
  void anAnimationWalksACreatureRoundAWallToFetchSomething(Stage stage) {
    stage
        .content("arc", PROPS)
        .mapFile(
            "/fetch",
            """
        [Config]
        victimtype= byname
        victim= stroller
        unique= yes
        time_representation= tick
        animation= Fetch
        [Fetch]
        0 say One moment.
        1 moveto 4 0
        1 pickup_object ruby
        1 moveto 1 0
        1 drop_object ruby
        0 message It is done.
        """);
    var hero =
        stage
            .map("@S.#R\n.....")
            .put('@', "sign", animated("/fetch"))
            .put('S', "stroller")
            .put('R', "ruby")
            .enter();
    assertThat(hero.apply("sign")).contains("stroller says: One moment.");
    stage.runUntil(() -> hero.heard().contains("It is done."));
    assertThat(hero.map().square(1, 0).find(object -> object.name().equals("ruby"))).isNotNull();
    assertThat(hero.item("sign").contents()).isEmpty();
  }

  @Test
  void aGhostedPlayerPassesAWallAndThenIsFreeAgain(Stage stage) {
    stage
        .content("arc", PROPS)
        .mapFile(
            "/dream",
            "[Config]\nvictim= activator\nanimation= Dream\n[Dream]\n0 ghosted yes\n1 east\n1 east\n0 ghosted no\n0 notice You wake.\n");
    var hero = stage.map("@#..").put('@', "sign", animated("/dream")).enter();
    hero.apply("sign");
    assertThat(stage.runUntil(() -> hero.heard().contains("You wake."))).isBetween(14, 18);
    assertThat(hero.square().x()).isEqualTo(2);
    assertThat(hero.body().isInvisible()).isFalse();
    assertThat(hero.walk(Direction.WEST)).isFalse();
    assertThat(hero.walk(Direction.EAST)).isTrue();
  }

  @Test
  void faultsInTheFilesAreNamedByLine() {
    var problems = new Problems();
    Screenplay.read(new Lines("scene", "[Config]\nvolume= 3\n[A]\n1 moveto here\n", problems));
    Town.read(new Lines("folk", "map /town\nzone 1 2\narch man\n", problems));
    Bells.read(new Lines("bells", "* Too early.\n", problems));
    assertThat(problems.errors())
        .map(problem -> problem.source().file() + ":" + problem.source().line())
        .containsExactly("scene:2", "scene:4", "folk:2", "bells:1");
  }
}
