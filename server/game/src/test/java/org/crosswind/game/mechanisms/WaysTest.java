package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.all;
import static org.crosswind.game.mechanisms.Machinery.signal;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.NORTH;
import static org.crosswind.world.Direction.SOUTH;
import static org.crosswind.world.Direction.WEST;

import java.io.IOException;
import java.util.ArrayList;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class WaysTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  @Test
  void aPitDropsWhatIsOnItOnlyOnceFullyOpen(Stage stage) {
    var hero = stage.map("@P#.#").put('P', "pit", WIRED, "hp 3").put('P', "ruby").enter();

    hero.walk(EAST);
    signal(stage, hero.map(), true);
    stage.tick(15);
    assertThat(hero.square().x()).isEqualTo(1);
    stage.tick(5);

    assertThat(hero.square().x()).isEqualTo(3);
    assertThat(hero.underfoot("ruby")).isEqualTo(1);
  }

  @Test
  void anOpenPitCatchesWalkersUntilItShuts(Stage stage) {
    var hero =
        stage
            .map("@P#.#")
            .put('P', "pit", WIRED, "hp 3", "wc 0", "maxsp 1", "move_on walk")
            .enter();
    GameObject ruby = stage.create("ruby");

    stage.core().movement.move(ruby, hero.map().square(1, 0), ruby);
    signal(stage, hero.map(), true);
    stage.tick(3);
    hero.walk(EAST);

    assertThat(ruby.square().x()).isEqualTo(3);
    assertThat(hero.square().x()).isEqualTo(1);
  }

  @Test
  void aTrapdoorGivesWayUnderMoreThanItsWeight(Stage stage) {
    var hero = stage.map("@T#.").put('T', "trapdoor", "hp 3", "weight 70000").enter();

    hero.walk(EAST);
    assertThat(hero.square().x()).isEqualTo(1);
    hero.walk(WEST);
    hero.give("ruby");
    hero.walk(EAST);

    assertThat(hero.square().x()).isEqualTo(3);
  }

  @Test
  void aTeleporterSendsOneThingForEachSignal(Stage stage) {
    GameMap map =
        stage
            .map("T.b")
            .put('T', "teleporter", WIRED, "speed 0", "hp 2")
            .put('T', "ruby")
            .put('T', "apple")
            .put('b', "button", "connected 2")
            .load();

    signal(stage, map, true);

    assertThat(the(map, "ruby").square().x()).isEqualTo(2);
    assertThat(the(map, "apple").square().x()).isZero();
    assertThat(the(map, "button").get(IntField.VALUE)).isEqualTo(1);
  }

  @Test
  void aTeleporterCanBeChoosy(Stage stage) {
    var hero =
        stage
            .map("@.....")
            .put('@', "teleporter", "hp 5", "subtype 2", "other_arch apple")
            .put('@', "ruby")
            .put('@', "apple")
            .enter();

    stage.tick(50);

    assertThat(hero.underfoot("ruby")).isEqualTo(1);
    assertThat(the(hero.map(), "apple").square().x()).isEqualTo(5);
  }

  @Test
  void teleportersWithNoTargetFindEachOther(Stage stage) {
    var hero = stage.map("@T##T.").put('T', "teleporter").enter();
    var departures = new ArrayList<Travel.Departing>();
    stage.core().events.on(Travel.Departing.class, departures::add);

    hero.walk(EAST);
    stage.tick(30);

    assertThat(hero.square().x()).isEqualTo(5);
    assertThat(departures).hasSize(1);
  }

  @Test
  void anItemHoldsUpATeleporterToAnotherMap(Stage stage) {
    String far = stage.map("..").save();
    var hero =
        stage.map("@T").put('T', "teleporter", "slaying " + far, "hp 1").put('T', "ruby").enter();

    hero.walk(EAST);
    stage.tick(50);
    assertThat(hero.map().path()).isNotEqualTo(far);
    hero.type("take ruby");
    stage.runUntil(() -> hero.map().path().equals(far));

    assertThat(hero.square().x()).isEqualTo(1);
  }

  @Test
  void moversCarryPlayersOnlyIfTheyHaveALevel(Stage stage) {
    var hero =
        stage.map("@MMm.").put('M', "mover", "sp 3", "level 1").put('m', "mover", "sp 3").enter();

    hero.walk(EAST);
    stage.tick(60);

    assertThat(hero.square().x()).isEqualTo(3);
  }

  @Test
  void aMoverLeavesWhatItsSlayingNames(Stage stage) {
    GameMap map =
        stage
            .map("ab.")
            .put('a', "mover", "sp 3", "race straw")
            .put('b', "mover", "sp 3", "slaying dummy")
            .put('a', "dummy")
            .load();

    stage.tick(60);

    assertThat(the(map, "dummy").square().x()).isEqualTo(1);
  }

  @Test
  void aMoverWithAnAttacktypeHoldsItsPassenger(Stage stage) {
    var hero = stage.map("@M.\n...").put('M', "mover", "sp 3", "level 1", "attacktype 1").enter();

    hero.walk(EAST);
    hero.walk(SOUTH);

    assertThat(hero.square()).isSameAs(hero.map().square(2, 1));
  }

  @Test
  void aMoverWithLifesaveWearsOut(Stage stage) {
    GameMap map =
        stage.map("M#").put('M', "mover", "sp 3", "lifesave 1", "hp 2").put('M', "dummy").load();

    stage.tick(60);

    assertThat(all(map, "mover")).isEmpty();
  }

  @Test
  void directorsAndSpinnersTurnWhatFlies(Stage stage) {
    GameMap map =
        stage
            .map("DS")
            .put('D', "director", WIRED, "sp 1", "maxsp 2")
            .put('S', "spinner", "sp 2")
            .load();
    GameObject missile = stage.create("prop", "direction 7", "move_type fly_low");

    signal(stage, map, true);
    stage.core().movement.move(missile, map.square(0, 0), missile);
    assertThat(missile.get(IntField.DIRECTION)).isEqualTo(EAST.number());
    stage.core().movement.step(missile, EAST);
    assertThat(missile.get(IntField.DIRECTION)).isEqualTo(NORTH.number());
  }

  @Test
  void aChangerGivesItsClassAndMovesTheBed(Stage stage) {
    String far = stage.map("..").save();
    var hero =
        stage
            .map("@C")
            .put(
                'C',
                "changer",
                "slaying " + far,
                "hp 1",
                thing("warrior_class", "name giant", "Str 5", "Int -2"))
            .enter();
    var own = new Endowment(hero.player());
    int before = IntField.STATS.stream().mapToInt(own::stat).sum();

    hero.walk(EAST);
    stage.runUntil(() -> hero.map().path().equals(far));

    assertThat(own.stat(IntField.STR)).isEqualTo(20);
    assertThat(IntField.STATS.stream().mapToInt(own::stat).sum()).isEqualTo(before + 2 - 2 + 1);
    assertThat(hero.player().sheet().text("class", "")).isEqualTo("giant");
    assertThat(hero.player().bed()).isEqualTo(new Destination(far, 1, 0));
  }

  @Test
  void aChangerThatLeadsNowhereGivesNothing(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "changer", "slaying /nowhere", thing("warrior_class", "Dex 1"))
            .enter();

    stage.tick(50);

    assertThat(hero.heard()).contains("closed");
    assertThat(new Endowment(hero.player()).stat(IntField.DEX)).isEqualTo(14);
  }

  @Test
  void anExitCanHurt(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "exit", "slaying " + stage.map(".").save(), "dam 3", "attacktype 1")
            .enter();
    int before = hero.body().get(IntField.HP);

    hero.apply("exit");

    assertThat(hero.body().get(IntField.HP)).isLessThan(before);
  }

  @Test
  void aTwoWayExitNeedsItsOtherEnd(Stage stage) {
    GameMap far = stage.map(".E").at("/far").put('E', "exit", "slaying /near").load();
    var hero = stage.map("@").at("/near").put('@', "exit", "slaying /far", "hp 1", "exp 1").enter();

    hero.apply("exit");
    assertThat(hero.map()).isSameAs(far);
    hero.apply("exit");
    the(far, "exit").destroy();

    assertThat(hero.apply("exit")).contains("closed");
  }

  @Test
  void aPrivatePortalAdmitsOnlyItsOwnersParty(Stage stage) {
    stage.map("E.").at("/far").put('E', "exit", "slaying /near").save();
    var owner = stage.newPlayer();
    var guest =
        stage.map("@").at("/near").put('@', "exit", "slaying /far", "exp 1", "race Ada").enter();

    assertThat(guest.apply("exit")).contains("closed");
    owner.type("party form friends");
    guest.type("party join friends");
    guest.apply("exit");

    assertThat(guest.map().path()).isEqualTo("/far");
  }

  @Test
  void anExitToATemplateThatCannotBeBuiltSaysSo(Stage stage) {
    var hero = stage.map("@").put('@', "exit", "slaying /@nowhere/missing").enter();
    GameMap home = hero.map();

    assertThat(hero.apply("exit")).isNotEmpty();

    assertThat(hero.map()).isSameAs(home);
  }

  @Test
  void aDepartureIsAnnouncedWhileThePlayerStillStandsAtTheStart(Stage stage) {
    var hero = stage.map("@").put('@', "exit", "slaying " + stage.map(".").save()).enter();
    Square start = hero.square();
    var seenAt = new ArrayList<Square>();
    stage
        .core()
        .events
        .on(Travel.Departing.class, departing -> seenAt.add(departing.player().square()));

    hero.apply("exit");

    assertThat(seenAt).containsExactly(start);
    assertThat(hero.square()).isNotSameAs(start);
  }
}
