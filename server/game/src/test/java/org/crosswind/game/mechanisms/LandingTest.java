package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.signal;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.msg;
import static org.crosswind.world.Direction.EAST;

import java.io.IOException;
import java.util.List;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Where exits, teleporters and pits put what they carry, and what it is told. */
@Staged
class LandingTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  private static List<String> tonesOf(Actor hero, String words) {
    return hero.notices().stream()
        .filter(Notice.Text.class::isInstance)
        .map(Notice.Text.class::cast)
        .filter(text -> text.text().contains(words))
        .map(text -> text.colour() + "/" + text.type() + "/" + text.subtype())
        .toList();
  }

  @Test
  void aTeleporterFindsRoomEvenBehindAWall(Stage stage) {
    GameMap map =
        stage
            .map("T####.")
            .put('T', "teleporter", WIRED, "speed 0", "hp 3")
            .put('T', "ruby")
            .load();

    signal(stage, map, true);

    assertThat(the(map, "ruby").square().x()).isEqualTo(5);
  }

  @Test
  void aPitThatLeadsIntoAWallDropsNothing(Stage stage) {
    var hero = stage.map("@P..#.").put('P', "pit", "hp 4", "wc 0", "move_on walk").enter();

    hero.walk(EAST);

    assertThat(hero.square().x()).isEqualTo(1);
    assertThat(tonesOf(hero, "tumble")).containsExactly("0/13/6");
  }

  @Test
  void anExitIntoSolidRockLeavesThePlayerInIt(Stage stage) {
    String far = stage.map("###.\n###.\n###.").save();
    var hero = stage.map("@").put('@', "prop", "type 66", "slaying " + far, "hp 1", "sp 1").enter();

    hero.type("apply");
    stage.runUntil(() -> hero.map().path().equals(far));

    assertThat(hero.square()).isSameAs(hero.map().square(1, 1));
  }

  @Test
  void aTrapdoorTakesTheFloorThatHidesIt(Stage stage) {
    var hero =
        stage
            .map("@T#.")
            .put('T', "trapdoor", "hp 3", "weight 1")
            .put('T', "prop", "is_floor 1")
            .enter();

    hero.walk(EAST);

    assertThat(the(hero.map(), "prop").square().x()).isEqualTo(3);
  }

  @Test
  void anExitsMessageHasOneTypeWhenAppliedAndAnotherWhenWalkedOnto(Stage stage) {
    var hero =
        stage
            .map("@.E")
            .at("/hall")
            .put('@', "prop", "type 66", "slaying /hall", "hp 1", msg("Applied."))
            .put('E', "prop", "type 66", "slaying /hall", "move_on walk", msg("Walked."))
            .enter();

    hero.type("apply");
    stage.runUntil(() -> hero.square().x() == 1);
    assertThat(tonesOf(hero, "Applied.")).containsExactly("2/13/3");
    hero.walk(EAST);

    assertThat(tonesOf(hero, "Walked.")).containsExactly("2/13/6");
  }

  @Test
  void firingWithNothingReadyIsSilent(Stage stage) {
    var hero = stage.map("@.").enter();

    assertThat(hero.type("east fire")).isEmpty();
    assertThat(hero.square().x()).isZero();
  }

  @Test
  void theStepsOfAMonsterAreHeardUnlessItFliesOrIsTiny(Stage stage) {
    var hero =
        stage
            .map("@a.b.c.")
            .put('a', "dummy", "name ogre", "move_type walk", "weight 100")
            .put('b', "dummy", "name bat", "move_type fly_low", "weight 100")
            .put('c', "dummy", "name ant", "move_type walk", "weight 99")
            .enter();
    hero.player().setHearsSounds(true);
    stage.tick();

    Machinery.all(hero.map(), "dummy").forEach(each -> stage.core().movement.step(each, EAST));
    stage.tick();

    assertThat(hero.notices())
        .filteredOn(Notice.Sound.class::isInstance)
        .extracting(notice -> ((Notice.Sound) notice).source())
        .containsExactly("ogre");
  }
}
