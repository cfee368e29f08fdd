package org.crosswind.game.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.all;
import static org.crosswind.game.mechanisms.Machinery.count;
import static org.crosswind.game.mechanisms.Machinery.offer;
import static org.crosswind.game.mechanisms.Machinery.recordSpells;
import static org.crosswind.game.mechanisms.Machinery.signal;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.NORTH;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.mechanisms.Machinery.Asked;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class MakersTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  @Test
  void aCreatorMakesSoManyAndNamesThem(Stage stage) {
    GameMap map =
        stage
            .map("C")
            .put('C', "creator", WIRED, "other_arch apple", "hp 2", "slaying pippin", "level 7")
            .load();

    for (int i = 0; i < 4; i++) {
      signal(stage, map, true);
    }

    GameObject made = the(map, "apple");
    assertThat(made.count()).isEqualTo(2);
    assertThat(made.name()).isEqualTo("pippin");
    assertThat(made.get(IntField.LEVEL)).isEqualTo(7);
  }

  @Test
  void aCreatorWithSpeedCopiesEachOfItsPatterns(Stage stage) {
    GameMap map =
        stage
            .map("C")
            .put('C', "creator", "speed 1", "lifesave 1", thing("apple"), thing("ruby", "value 9"))
            .load();

    stage.tick(60);

    assertThat(count(map, "apple") + count(map, "ruby")).isEqualTo(30);
    assertThat(count(map, "apple")).isPositive();
    assertThat(the(map, "ruby").get(IntField.VALUE)).isEqualTo(9);
  }

  @Test
  void aDuplicatorMultipliesOrDestroysOneStack(Stage stage) {
    GameMap map =
        stage
            .map("DK")
            .put('D', "duplicator", WIRED, "other_arch ruby", "level 3", "food 2")
            .put('D', "ruby", "nrof 2")
            .put('K', "duplicator", WIRED, "other_arch apple")
            .put('K', "apple")
            .put('K', "apple", "value 1")
            .load();

    signal(stage, map, true);
    assertThat(count(map, "apple")).isEqualTo(1);
    signal(stage, map, true);
    signal(stage, map, true);

    assertThat(count(map, "ruby")).isEqualTo(18);
  }

  @Test
  void aDestroyedGeneratorDoesNotDropWhatItCopies(Stage stage) {
    GameMap map =
        stage
            .map("K.")
            .put('K', "duplicator", WIRED, "other_arch prop")
            .put('K', "prop", "generator 1", "use_content_on_gen 1", thing("dummy"))
            .load();

    signal(stage, map, true);

    assertThat(all(map, "prop")).isEmpty();
    assertThat(all(map, "dummy")).isEmpty();
  }

  @Test
  void aConverterTradesWholeBatchesAcrossDrops(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "converter", "slaying ru*", "food 3", "other_arch apple", "sp 2")
            .enter();

    offer(hero, "ruby", "nrof 7");
    assertThat(hero.underfoot("apple")).isEqualTo(4);
    offer(hero, "ruby", "nrof 2");

    assertThat(hero.underfoot("apple")).isEqualTo(6);
    assertThat(hero.underfoot("ruby")).isZero();
  }

  @Test
  void aConverterTakesMoneyByValue(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "converter", "slaying money", "food 25", "other_arch apple", "wc 3")
            .enter();

    offer(hero, "coin", "nrof 20");

    assertThat(hero.underfoot("apple")).isEqualTo(3);
    assertThat(hero.underfoot("coin")).isEqualTo(12);
  }

  @Test
  void aConverterBurnsUnpaidGoods(Stage stage) {
    var hero =
        stage.map("@").put('@', "converter", "slaying ruby", "food 1", "other_arch apple").enter();
    GameObject stolen = stage.create("ruby", "unpaid 1");

    stage.core().movement.move(stolen, hero.square(), hero.body());

    assertThat(stolen.isDestroyed()).isTrue();
    assertThat(hero.underfoot("apple")).isZero();
  }

  @Test
  void aConverterInAShopSellsWhatItMakes(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "flagstone", "type 68")
            .put('@', "converter", "slaying coin", "food 1", "other_arch apple")
            .enter();

    offer(hero, "coin");

    assertThat(hero.item("apple").is(Flag.UNPAID)).isTrue();
  }

  @Test
  void aConverterThatMakesAProfitCanBeForbidden(Stage stage) {
    stage.config("settings", "allow_broken_converters false\n");
    var hero =
        stage.map("@").put('@', "converter", "slaying apple", "food 1", "other_arch ruby").enter();

    assertThat(offer(hero, "apple")).contains("out of order");
    assertThat(hero.underfoot("apple")).isEqualTo(1);
  }

  @Test
  void aConverterThatFeedsItselfStops(Stage stage) {
    var hero =
        stage.map("@").put('@', "converter", "slaying apple", "food 1", "other_arch apple").enter();

    offer(hero, "apple", "nrof 5");

    assertThat(hero.underfoot("apple")).isEqualTo(5);
  }

  @Test
  void moodFloorsChangeTempers(Stage stage) {
    GameMap map =
        stage
            .map("01123")
            .put('0', "mood_floor")
            .put('1', "mood_floor", "last_sp 1")
            .put('2', "mood_floor", "last_sp 2")
            .put('3', "mood_floor", "last_sp 3")
            .load();
    List<GameObject> monsters =
        Stream.of(
                "friendly 1\nunaggressive 1",
                "friendly 1\nunaggressive 1",
                "unaggressive 1",
                "level 1",
                "level 1")
            .map(fields -> stage.create("dummy", "monster 1", fields))
            .toList();
    for (int x = 0; x < monsters.size(); x++) {
      map.square(x, 0).add(monsters.get(x));
    }

    stage.tick(3);

    assertThat(monsters)
        .extracting(monster -> monster.is(Flag.UNAGGRESSIVE))
        .containsExactly(false, true, false, true, false);
    assertThat(monsters.get(0).is(Flag.FRIENDLY)).isFalse();
    assertThat(monsters.get(4).is(Flag.SLEEP)).isTrue();
  }

  @Test
  void aCharmFloorGivesAPetToWhoeverPullsTheLever(Stage stage) {
    var hero =
        stage
            .map("@c")
            .put('@', "lever", WIRED)
            .put('c', "mood_floor", WIRED, "last_sp 4")
            .put('c', "dummy", "monster 1", "exp 50")
            .enter();

    hero.apply("lever");

    GameObject pet = the(hero.map(), "dummy");
    assertThat(Owners.of(pet)).isSameAs(hero.body());
    assertThat(pet.get(LongField.EXP)).isZero();
  }

  @Test
  void aFirewallCastsOnItsTurnsAndOnSignals(Stage stage) {
    GameMap map =
        stage
            .map("F")
            .put('F', "firewall", WIRED, "speed 0.25", "direction 3", thing("spell"))
            .load();
    List<Asked> cast = recordSpells(stage);

    stage.tick(20);
    assertThat(cast).hasSize(4);
    signal(stage, map, true);

    assertThat(cast).hasSize(5).allMatch(spell -> spell.direction() == EAST);
  }

  @Test
  void anAnimatedFirewallTurnsOnSignals(Stage stage) {
    GameMap map =
        stage
            .map("F")
            .put('F', "firewall", WIRED, "is_animated 1", "direction 7", "maxsp 2", thing("spell"))
            .load();
    List<Asked> cast = recordSpells(stage);

    signal(stage, map, true);

    assertThat(cast).isEmpty();
    assertThat(the(map, "firewall").get(IntField.DIRECTION)).isEqualTo(NORTH.number());
  }

  @Test
  void aSwampSwallowsThingsAndDrownsWhoeverStays(Stage stage) {
    var hero = stage.map("@S").put('S', "swamp").put('S', "ruby").enter();
    GameMap marsh = hero.map();

    hero.walk(EAST);
    stage.runUntil(() -> hero.map() != marsh);

    assertThat(hero.heard()).containsSubsequence("knees", "waist", "neck", "over the head of Ada");
    assertThat(all(marsh, "ruby")).isEmpty();
  }
}
