package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class PetsTest {
  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static GameObject pet(Stage stage, Actor owner, int x, int y, String... fields) {
    GameObject pet = Den.put(stage, owner.map(), x, y, "beast", fields);
    stage.game().monsters.pets.adopt(pet, owner.body());
    return pet;
  }

  @Test
  void aPetComesToHeelEvenInTheDark(Stage stage) {
    var hero = Den.enter(stage.map("@#.....\n.#.....\n.......").header("darkness 4"));
    var strikers = Den.strikers(stage);
    GameObject pet = pet(stage, hero, 6, 0, "sleep 1");

    stage.tick(30);

    assertThat(Den.touches(pet, hero.body())).isTrue();
    assertThat(strikers).isEmpty();
  }

  @Test
  void aPetDefendsItsOwner(Stage stage) {
    var hero =
        Den.enter(stage.map("@..B\n....").put('B', "beast", "name wolf", "hp 3", "stand_still 1"));
    GameObject wolf = Den.one(hero.map(), "wolf");
    pet(stage, hero, 0, 1);

    stage.runUntil(wolf::isDestroyed);

    assertThat(hero.heard()).contains("You kill wolf with beast.");
  }

  @ParameterizedTest
  @CsvSource({"normal,true", "sad,true", "defend,false"})
  void itsModeDecidesWhetherItAttacksFarFromItsOwner(String mode, boolean attacks, Stage stage) {
    var hero = Den.enter(stage.map("@........W").put('W', "beast", "name wolf", "no_attack 1"));
    assertThat(hero.type("petmode " + mode)).contains(mode);
    var strikers = Den.strikers(stage);
    GameObject pet = pet(stage, hero, 7, 0);

    stage.tick(20);

    assertThat(strikers.contains(pet)).isEqualTo(attacks);
  }

  @ParameterizedTest
  @CsvSource({"arena,true", "normal,false"})
  void onABattlegroundAnArenaPetAttacksAnotherPlayer(String mode, boolean attacks, Stage stage) {
    String[] ground = {"name battleground", "type 58", "is_floor 1", "no_pick 1", "hp 1", "sp 1"};
    var hero = Den.enter(stage.map("@AA\nAAA").put('@', "prop", ground).put('A', "prop", ground));
    var rival = stage.newPlayer().goTo(hero.map().path());
    rival.body().set(Flag.NO_DAMAGE, true);
    hero.type("petmode " + mode);
    var strikers = Den.strikers(stage);
    GameObject pet = pet(stage, hero, 2, 1);

    stage.tick(20);

    assertThat(strikers.contains(pet)).isEqualTo(attacks);
  }

  @Test
  void aPetFollowsThroughAnExitButADismissedOneDoesNot(Stage stage) {
    String cellar = stage.map("@..\n...").save();
    var hero = Den.enter(stage.map("@..").put('@', "exit", "slaying " + cellar));
    GameObject kept = pet(stage, hero, 1, 0, "name dog");
    GameObject dismissed = pet(stage, hero, 2, 0, "name golem");

    assertThat(hero.type("killpets golem")).isEqualTo("Your golem is no more.");
    hero.type("apply");
    stage.tick(10);

    assertThat(kept.square().map().path()).isEqualTo(cellar);
    assertThat(dismissed.isDestroyed()).isTrue();
    assertThat(Den.all(hero.map(), "golem")).isEmpty();
  }

  @Test
  void aPetWithNoRoomWaitsUntilThereIsSome(Stage stage) {
    var hero = Den.enter(stage.map("@."));
    GameMap home = hero.map();
    GameObject pet = pet(stage, hero, 1, 0);

    hero.goTo(stage.map("@").save());
    stage.tick(10);
    assertThat(pet.square().map()).isSameAs(home);
    hero.goTo(stage.map("@.").save());

    assertThat(pet.square().map()).isSameAs(hero.map());
  }

  @Test
  void petsVanishWithTheirOwnerAndAreNeverSaved(Stage stage) {
    var hero = Den.enter(stage.map("@."));
    GameMap map = hero.map();
    GameObject pet = pet(stage, hero, 1, 0, Sketch.thing("ruby"));
    assertThat(pet.isSaved()).isFalse();

    hero.player().leave(Player.Parting.DISCONNECTED);
    stage.tick();

    assertThat(pet.isDestroyed()).isTrue();
    assertThat(Den.all(map, "ruby")).hasSize(1);
  }

  @Test
  void aReleasedPetTurnsOnItsOwner(Stage stage) {
    var hero = Den.enter(stage.map("@."));
    var strikers = Den.strikers(stage);
    GameObject pet = pet(stage, hero, 1, 0);

    stage.game().monsters.pets.release(pet);
    stage.tick(4);

    assertThat(strikers).contains(pet);
    assertThat(pet.isSaved()).isTrue();
    assertThat(hero.type("showpets")).isEqualTo("You keep no pets.");
  }

  @Test
  void aMonstersPetFightsForItAndOutlivesIt(Stage stage) {
    var hero = Den.enter(stage.map("@.....W").put('W', "beast", "name witch", "stand_still 1"));
    GameObject witch = Den.one(hero.map(), "witch");
    GameObject cat = Den.put(stage, hero.map(), 5, 0, "beast");
    stage.game().monsters.pets.adopt(cat, witch);
    stage.runUntil(() -> Den.touches(cat, hero.body()));

    witch.destroy();
    stage.tick(4);

    assertThat(Patrol.of(cat)).isEqualTo(Patrol.NONE);
    assertThat(Foes.of(cat)).isSameAs(hero.body());
  }

  @Test
  void petsAreListedAndKilledByNumber(Stage stage) {
    var hero = Den.enter(stage.map("@..."));
    pet(stage, hero, 1, 0, "name dog");
    pet(stage, hero, 2, 0, "name cat", "level 3");
    pet(stage, hero, 3, 0, "name rat");

    assertThat(hero.type("showpets").lines())
        .containsExactly("1. dog, level 1", "2. cat, level 3", "3. rat, level 1");
    assertThat(hero.type("showpets 2")).contains("cat", "Hit points 100 of 100", "Wis 8", "ac 30");
    assertThat(hero.type("showpets 4")).contains("None of your pets");
    assertThat(hero.type("showpets cat")).startsWith("Usage");
    assertThat(hero.type("killpets 0")).contains("None of your pets");
    assertThat(hero.type("killpets 2")).isEqualTo("Your cat is no more.");
    assertThat(hero.type("killpets")).isEqualTo("2 of your pets are no more.");
    assertThat(hero.type("petmode fierce")).startsWith("Usage");
  }

  @Test
  void walkingIntoAPetChangesPlacesUnlessItHoversOverWater(Stage stage) {
    var hero = Den.enter(stage.map("@.W").put('W', "prop", "move_block walk"));
    GameObject dog = pet(stage, hero, 1, 0, "speed 0");
    pet(stage, hero, 2, 0, "speed 0", "move_type fly_low");

    assertThat(hero.walk(Direction.EAST)).isTrue();
    assertThat(dog.square().x()).isZero();
    assertThat(hero.walk(Direction.EAST)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "friendly 1,Str 1,2",
    "unaggressive 1,Str 1,2",
    "friendly 1,Str 100,1",
    "friendly 1,stand_still 1,1"
  })
  void aPeacefulPlayerPushesWhoeverIsWeakEnough(
      String temper, String build, int endsAt, Stage stage) {
    var hero = Den.enter(stage.map("@B.").put('B', "beast", temper, build));

    assertThat(hero.walk(Direction.EAST)).isFalse();

    assertThat(Den.one(hero.map(), "beast").square().x()).isEqualTo(endsAt);
    assertThat(Den.one(hero.map(), "beast").get(IntField.HP)).isEqualTo(100);
  }

  @Test
  void runningIntoATownsmanPicksAFight(Stage stage) {
    var hero = Den.enter(stage.map("@B").put('B', "beast", "unaggressive 1"));

    assertThat(hero.type("run 3")).contains("You pick a fight with beast.");
    assertThat(Foes.of(Den.one(hero.map(), "beast"))).isSameAs(hero.body());
  }

  @Test
  void playersShoveEachOther(Stage stage) {
    var hero = Den.enter(stage.map("@.."));
    var other = stage.newPlayer();
    stage.core().travel.arrive(other.player(), hero.map().square(1, 0));

    for (int i = 0; i < 30 && other.square().x() == 1; i++) {
      hero.walk(Direction.EAST);
    }

    assertThat(other.square().x()).isEqualTo(2);
    assertThat(other.heard()).contains("Ada shoves you aside.");
  }
}
