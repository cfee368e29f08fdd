package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.all;
import static org.crosswind.game.mechanisms.Machinery.count;
import static org.crosswind.game.mechanisms.Machinery.offer;
import static org.crosswind.game.mechanisms.Machinery.overheard;
import static org.crosswind.game.mechanisms.Machinery.signal;
import static org.crosswind.game.mechanisms.Machinery.signals;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.msg;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.WEST;

import java.io.IOException;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class ControlsTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  @Test
  void leversOnOneConnectionMoveTogether(Stage stage) {
    var hero = overheard(stage.map("@L")).put('@', "lever", WIRED).put('L', "lever", WIRED).enter();

    hero.apply("lever");
    hero.walk(EAST);
    assertThat(hero.item("lever").face().name()).isEqualTo("frame.111");
    hero.apply("lever");

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aListenerCanKeepAnObjectFromBeingTriggered(Stage stage) {
    var hero = overheard(stage.map("@b")).put('b', "button", WIRED).enter();
    stage.core().events.on(Triggering.class, Triggering::stop);

    hero.walk(EAST);
    signal(stage, hero.map(), true);

    assertThat(signals(hero)).isEmpty();
  }

  @Test
  void aButtonNeedsItsWeight(Stage stage) {
    var hero = overheard(stage.map("@b")).put('b', "button", WIRED, "weight 71000").enter();

    hero.walk(EAST);
    assertThat(signals(hero)).isEmpty();
    hero.walk(WEST);
    hero.give("ruby", "nrof 50");
    hero.walk(EAST);
    hero.walk(WEST);

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aConnectionStaysPushedWhileAnyOfItsButtonsIsDown(Stage stage) {
    var hero = overheard(stage.map("@b.b.")).put('b', "button", WIRED).enter();

    hero.walk(EAST);
    offer(hero, "ruby");
    hero.walk(EAST, 3);

    assertThat(signals(hero)).as("the second button pushes again").containsExactly("push", "push");
  }

  @Test
  void aLargeMonsterIsLoadedWithItsPartsUnderAButton(Stage stage) {
    stage.content(
        "arc",
        "Object giant\nalive 1\nweight 900\nend\nMore\nObject giant_2\nalive 1\nweight 900\nx 1\nend\n");

    var map = stage.map("gb").put('g', "giant").put('b', "button", WIRED).load();

    assertThat(the(map, "giant_2").above()).isSameAs(the(map, "button"));
    assertThat(new SwitchFields(the(map, "button")).isPushed()).isFalse();
  }

  @Test
  void aButtonWithNoConnectionStaysUp(Stage stage) {
    var hero = stage.map("@b").put('b', "button").enter();

    hero.walk(EAST);

    assertThat(new SwitchFields(the(hero.map(), "button")).isPushed()).isFalse();
  }

  @Test
  void eachStepAlongARowOfPlatesSignalsAnew(Stage stage) {
    var hero = overheard(stage.map("@pp.")).put('p', "pedestal", WIRED).enter().walk(EAST, 3);

    assertThat(signals(hero)).containsExactly("push", "release", "push", "release");
  }

  @Test
  void aButtonNoticesTheLossOfABoulderButNotOfAnItem(Stage stage) {
    var hero =
        overheard(stage.map("@b"))
            .put('b', "button", WIRED, "weight 100")
            .put('b', "ruby", "nrof 6")
            .enter();

    the(hero.map(), "ruby").destroy();
    stage.tick();
    assertThat(signals(hero)).isEmpty();
    GameObject boulder = stage.create("boulder", "move_type walk");
    stage.core().movement.move(boulder, hero.map().square(1, 0), boulder);
    boulder.destroy();
    stage.tick();

    assertThat(signals(hero)).containsExactly("release");
  }

  @Test
  void aButtonComesUpWhenItsPlayerLogsOut(Stage stage) {
    var hero = overheard(stage.map("@b")).put('b', "button", WIRED).enter();
    var other = stage.newPlayer().goTo(hero.map().path());
    stage.core().movement.move(other.body(), hero.map().square(1, 0), other.body());

    other.player().leave(Player.Parting.DISCONNECTED);
    stage.tick(2);

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aPedestalNoticesThatItsKeyIsGoneWhenTheTakerStepsOff(Stage stage) {
    var hero = overheard(stage.map("@p")).put('p', "pedestal", WIRED, "slaying crypt").enter();

    hero.walk(EAST);
    offer(hero, "special_key", "slaying attic", "name wrong");
    assertThat(signals(hero)).isEmpty();
    offer(hero, "special_key", "slaying crypt", "name right");
    hero.type("take right");
    assertThat(signals(hero)).containsExactly("push");
    hero.walk(WEST);

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aPedestalKnowsARace(Stage stage) {
    var hero =
        overheard(stage.map("@eh"))
            .put('e', "pedestal", WIRED, "slaying elf")
            .put('h', "pedestal", WIRED, "slaying human")
            .enter();

    hero.walk(EAST);
    assertThat(signals(hero)).isEmpty();
    hero.walk(EAST);
    assertThat(signals(hero)).containsExactly("push");
  }

  @Test
  void flyersAndDungeonMastersPressNothing(Stage stage) {
    var hero = overheard(stage.map("@b.")).put('b', "button", WIRED).enter();

    stage
        .core()
        .movement
        .move(stage.create("dummy", "move_type fly_low"), hero.map().square(1, 0), hero.body());
    hero.dungeonMaster().walk(EAST, 2);

    assertThat(signals(hero)).isEmpty();
  }

  @Test
  void aLoadedButtonPushesWhenTheMapLoads(Stage stage) {
    GameMap map =
        stage
            .map("bGtH")
            .put('b', "button", WIRED)
            .put('b', "boulder")
            .put('G', "gate", WIRED)
            .put('t', "trigger_button", "connected 2")
            .put('t', "ruby")
            .put('H', "creator", "connected 2", "other_arch apple")
            .load();

    stage.tick(20);

    assertThat(map.square(1, 0).barredMoves()).isZero();
    assertThat(count(map, "apple")).isEqualTo(1);
  }

  @Test
  void aTriggerSpringsBackAfterThirtyTicks(Stage stage) {
    var hero = overheard(stage.map("@")).put('@', "trigger", WIRED).enter();

    hero.apply("trigger");
    long pulled = stage.core().clock.ticks();
    assertThat(hero.apply("trigger")).contains("not sprung back");
    stage.runUntil(() -> signals(hero).size() == 2);

    assertThat(stage.core().clock.ticks() - pulled).isEqualTo(30);
    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trigger_button", "trigger_pedestal"})
  void aTriggerPlateReleasesUnderItsLoadAndMustBeLeftToWorkAgain(String plate, Stage stage) {
    var hero = overheard(stage.map("@t")).put('t', plate, WIRED).enter();

    hero.walk(EAST);
    stage.tick(100);
    assertThat(signals(hero)).containsExactly("push", "release");
    hero.walk(WEST);
    hero.walk(EAST);

    assertThat(signals(hero)).containsExactly("push", "release", "push");
  }

  @Test
  void anEarHearsItsWordsWithinTwoSquares(Stage stage) {
    var hero =
        overheard(stage.map("@..e"))
            .put('e', "ear", WIRED, msg("@match open|sesame\nCreak"))
            .enter();

    hero.type("say sesame");
    hero.walk(EAST);
    hero.type("say hello");
    assertThat(signals(hero)).isEmpty();
    assertThat(hero.type("say Sesame, please")).contains("Creak");
    hero.type("say open");

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aMouthWithFoodFallsSilent(Stage stage) {
    var hero = stage.map("@").put('@', "mouth", WIRED, "food 2", msg("push")).enter();

    for (int i = 0; i < 4; i++) {
      signal(stage, hero.map(), true);
    }

    assertThat(signals(hero)).hasSize(2);
  }

  @Test
  void aDetectorLooksInsideOnlyWithHp(Stage stage) {
    var hero =
        overheard(stage.map("@ab."))
            .put('a', "detector", WIRED, "slaying ruby")
            .put('b', "detector", WIRED, "slaying ruby", "hp 1")
            .enter();
    hero.give("ruby");

    hero.walk(EAST);
    stage.tick(5);
    assertThat(signals(hero)).isEmpty();
    hero.walk(EAST);
    stage.tick(5);
    hero.walk(EAST);
    stage.tick(5);

    assertThat(signals(hero)).containsExactly("push", "release");
  }

  @Test
  void aDetectorWithoutSpReleasesWhenItFinds(Stage stage) {
    var hero =
        overheard(stage.map("@d")).put('d', "detector", WIRED, "slaying player", "sp 0").enter();

    stage.tick(5);
    hero.walk(EAST);
    stage.tick(5);

    assertThat(signals(hero)).endsWith("release");
  }

  @Test
  void aCheckerTakesOneFromInsideABag(Stage stage) {
    var hero =
        overheard(stage.map("@c")).put('c', "checker", WIRED, "race ruby", "last_heal 1").enter();

    hero.walk(EAST);
    hero.walk(WEST);
    GameObject bag = hero.give("prop", thing("ruby", "nrof 3"));
    hero.walk(EAST);

    assertThat(signals(hero)).containsExactly("push");
    assertThat(bag.firstItem().count()).isEqualTo(2);
  }

  @Test
  void aCheckerCanBarThoseWhoCarrySomething(Stage stage) {
    var hero =
        stage
            .map("@c")
            .put('c', "checker", "hp 60", "last_sp 0", "move_block all", msg("No gems"))
            .enter();
    GameObject ruby = hero.give("ruby");

    assertThat(hero.type("east")).isEqualTo("No gems");
    ruby.destroy();

    assertThat(hero.walk(EAST)).isTrue();
  }

  @Test
  void aMarkOpensACheckerUntilItFades(Stage stage) {
    var hero =
        stage
            .map("@c")
            .put('@', "marker", "slaying pass", "food 1", "hp 1", msg("Stamped"))
            .put('c', "checker", "slaying pass", "move_block all")
            .enter();

    stage.runUntil(() -> hero.heard().contains("Stamped"));
    assertThat(all(hero.map(), "marker")).isEmpty();
    assertThat(hero.walk(EAST)).isTrue();
    hero.walk(WEST);
    stage.tick(105);

    assertThat(hero.walk(EAST)).isFalse();
  }

  @Test
  void aTriggerMarkerWaitsForItsSignalAndMarksOnce(Stage stage) {
    var hero = stage.map("@").put('@', "trigger_marker", WIRED, "slaying pass").enter();

    stage.tick(10);
    assertThat(hero.body().contents()).isEmpty();
    signal(stage, hero.map(), true);
    signal(stage, hero.map(), false);
    stage.tick(300);

    assertThat(hero.body().contents())
        .extracting(mark -> mark.get(TextField.SLAYING))
        .containsExactly("pass");
  }

  @Test
  void signalsWiredInARingComeToAnEnd(Stage stage) {
    GameMap map =
        stage.map("a").put('a', "creator", WIRED, "other_arch apple", "lifesave 1").load();
    stage.core().events.on(Triggering.class, triggering -> signal(stage, map, true));

    signal(stage, map, true);

    assertThat(count(map, "apple")).isBetween(100, 20_000);
  }
}
