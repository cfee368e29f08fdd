package org.crosswind.game.dungeons;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.players.Destination;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class DungeonsTest {
  private static final String QUIET =
      "orientation 1\nmonsterstyle none\ndecorstyle none\nxsize 12\nysize 12\nlayoutstyle rogue\n";

  @BeforeEach
  void prepare(Stage stage) {
    DungeonKit.install(stage);
  }

  private static Actor atEntrance(Stage stage, String path, String parameters) {
    return stage
        .map(".@.")
        .at("/town")
        .header("name Town", "reset_timeout 1", "region vale")
        .put('@', "exit", "slaying " + path, Sketch.msg(QUIET + parameters))
        .enter();
  }

  private static Square squareWith(GameMap map, String name) {
    return map.squares().stream()
        .filter(square -> square.find(object -> object.name().equals(name)) != null)
        .findFirst()
        .orElse(null);
  }

  private static void take(Stage stage, Actor hero, String name) {
    stage.core().movement.moveQuietly(hero.body(), squareWith(hero.map(), name));
    hero.apply(name);
  }

  @Test
  void stairsLeadDownToTheDepthAndBackUp(Stage stage) {
    var hero =
        atEntrance(
            stage, "/!", "dungeon_level 1\ndungeon_depth 3\ndarkness 4\ndungeon_name the Pit");

    hero.apply("exit");
    GameMap first = hero.map();
    assertThat(List.of(first.header().name(), first.header().text("region"), first.darkness()))
        .isEqualTo(List.of("level 1 of the Pit", "vale", 4));
    take(stage, hero, "stairs_down");
    assertThat(squareWith(hero.map(), "stairs_down")).isNull();

    hero.apply("stairs_up");
    assertThat(hero.square()).isSameAs(squareWith(first, "stairs_down"));
    take(stage, hero, "stairs_up");
    assertThat(Destination.of(hero.square())).isEqualTo(new Destination("/town", 1, 0));
    hero.apply("exit");
    assertThat(hero.map()).isSameAs(first);
  }

  @Test
  void twoPlayersWhoEnterAtOnceMeet(Stage stage) {
    var ada = atEntrance(stage, "/!", "");
    var bea = stage.newPlayer();
    GameObject exit = ada.item("exit");

    stage.core().exits.lead(exit, ada.player());
    stage.core().exits.lead(exit, bea.player());
    stage.tick();

    assertThat(bea.map()).isSameAs(ada.map());
    assertThat(ada.map().path()).startsWith("/random/");
  }

  @Test
  void theLastLevelLeadsToTheFinalMapAndBack(Stage stage) {
    stage.map("..@").at("/lair").save();
    var hero = atEntrance(stage, "/!", "final_map /lair\nfinal_exit_archetype archway");

    hero.apply("exit");
    GameMap level = hero.map();
    take(stage, hero, "archway");
    assertThat(Destination.of(hero.square())).isEqualTo(new Destination("/lair", 2, 0));

    hero.apply("stairs_up");
    assertThat(hero.square()).isSameAs(squareWith(level, "archway"));
  }

  @Test
  void aFinalMapCanBeWithoutAWayBack(Stage stage) {
    stage.map("..@").at("/lair").save();
    var hero = atEntrance(stage, "/!", "final_map /lair\nexit_on_final_map no");

    hero.apply("exit");
    take(stage, hero, "stairs_down");

    assertThat(hero.map().path()).isEqualTo("/lair");
    assertThat(hero.square().hasExit()).isFalse();
  }

  @Test
  void aMissingFinalMapClosesOnlyItsExit(Stage stage) {
    var hero = atEntrance(stage, "/!", "final_map /nowhere");

    hero.apply("exit");
    take(stage, hero, "stairs_down");

    assertThat(hero.heard()).endsWith("is closed.");
    assertThat(hero.map().path()).startsWith("/random/");
  }

  private static void passHours(Stage stage, int hours) {
    for (int hour = 0; hour < hours; hour++) {
      stage.core().clock.set(stage.core().clock.ticks() + Clock.ticksIn(Duration.ofHours(1)));
      stage
          .core()
          .roster
          .all()
          .forEach(player -> stage.await(stage.core().lookahead.loadAround(player.square())));
      stage.tick(100);
    }
  }

  @Test
  void entranceLevelsAndFinalMapResetAsOneGroup(Stage stage) {
    stage.map("@").at("/lair").header("reset_timeout 1").save();
    var hero = atEntrance(stage, "/!", "dungeon_depth 2\nfinal_map /lair");
    var reset = new ArrayList<String>();
    stage.core().events.on(LoadedMaps.Reset.class, event -> reset.add(event.path()));
    hero.apply("exit");
    String first = hero.map().path();
    take(stage, hero, "stairs_down");
    String second = hero.map().path();

    passHours(stage, 5);
    assertThat(reset).containsExactly("/stage/lobby");
    hero.apply("stairs_up");
    assertThat(hero.map().path()).isEqualTo(first);

    hero.goTo("/stage/lobby");
    reset.clear();
    passHours(stage, 1);
    assertThat(reset).isEmpty();
    passHours(stage, 3);
    assertThat(reset).containsExactlyInAnyOrder("/town", first, second, "/lair");

    hero.goTo("/town").apply("exit");
    assertThat(hero.map().path()).startsWith("/random/").isNotEqualTo(first);
  }

  @Test
  void aPlayerSavedOnALevelReturnsToItOrWakesInBedIfItHasGone(Stage stage) {
    var hero = atEntrance(stage, "/!", "");
    hero.apply("exit");
    String level = hero.map().path();
    hero.type("quit");

    assertThat(stage.resume("Ada").map().path()).isEqualTo(level);
    stage.tick(Checkpoints.INTERVAL);
    stage.crash();
    assertThat(stage.resume("Ada").map().path()).isEqualTo("/stage/lobby");
  }

  @Test
  void aRandomTemplateIsKeptForGood(Stage stage) {
    var hero = atEntrance(stage, "/@!%n/x%x/../y%y", "");
    hero.apply("exit");
    hero.square().add(stage.create("ruby"));
    stage.tick(Checkpoints.INTERVAL);
    stage.crash();

    hero = stage.resume("Ada").goTo("/town");
    hero.apply("exit");

    assertThat(hero.map().path()).isEqualTo("/template-maps/Town/y0");
    assertThat(hero.underfoot("ruby")).isOne();
  }

  @Test
  void aFixedTemplateIsACopyWhoseExitsStillWork(Stage stage) {
    stage.map("@").at("/inn/hall").save();
    stage.map("re").at("/inn/room").put('r', "ruby").put('e', "exit", "slaying hall").save();
    var hero = atEntrance(stage, "/@../../mine!inn/room", "");

    hero.apply("exit");
    assertThat(hero.map().path()).isEqualTo("/template-maps/mine");
    hero.type("take ruby");
    take(stage, hero, "exit");

    assertThat(hero.map().path()).isEqualTo("/inn/hall");
    assertThat(hero.carried("ruby")).isOne();
    assertThat(squareWith(stage.load("/inn/room"), "ruby")).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/@", "/@name", "/@!", "/@name!/nowhere"})
  void aBrokenTemplateExitIsClosed(String path, Stage stage) {
    assertThat(atEntrance(stage, path, "").apply("exit")).endsWith("The exit is closed.");
  }

  @Test
  void aDungeonMasterListsTheStyles(Stage stage) {
    var master = stage.newPlayer().dungeonMaster();

    assertThat(master.type("style_info")).contains("exitstyles/: entries 2");
    assertThat(master.type("style_info floorstyles")).isEqualTo("stone: objects 2");
  }
}
