package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class TargetingTest {
  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  @Test
  void aMonsterClosesInAndWounds(Stage stage) {
    var hero = stage.map("@....B").put('B', "beast").enter();
    int health = hero.body().get(IntField.HP);

    stage.runUntil(() -> hero.body().get(IntField.HP) < health);

    assertThat(Den.one(hero.map(), "beast").square().x()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unaggressive 1", "friendly 1", "neutral 1", "no_attack 1"})
  void someStartNoFights(String temper, Stage stage) {
    var strikers = Den.strikers(stage);
    Den.enter(stage.map("@B").put('B', "beast", temper));

    stage.tick(20);

    assertThat(strikers).isEmpty();
  }

  @Test
  void hurtingOneOfTheUnaggressiveBringsThoseNearby(Stage stage) {
    var hero =
        Den.enter(
            stage
                .map("@A..B...C\n.........")
                .put('A', "beast", "name ann", "unaggressive 1")
                .put('B', "beast", "name bob", "unaggressive 1")
                .put('C', "beast", "name cat", "unaggressive 1"));
    var strikers = Den.strikers(stage);

    stage.game().combat.harm.deal(Den.one(hero.map(), "ann"), hero.body(), 1, AttackType.PHYSICAL);
    stage.tick(30);

    assertThat(strikers).extracting(GameObject::name).containsOnly("ann", "bob");
  }

  @Test
  void aMonsterHuntsAFriendOfThePlayersWhoFightsBack(Stage stage) {
    var strikers = Den.strikers(stage);
    stage.map("F...B").put('F', "beast", "name friend", "friendly 1").put('B', "beast").load();

    stage.tick(30);

    assertThat(strikers).extracting(GameObject::name).containsOnly("friend", "beast");
  }

  @Test
  void aBerserkerAttacksItsOwnSideWhichDoesNotAnswer(Stage stage) {
    var strikers = Den.strikers(stage);
    stage.map("M..B").put('M', "beast", "name mad", "berserk 1").put('B', "beast").load();

    stage.tick(30);

    assertThat(strikers).extracting(GameObject::name).containsOnly("mad");
  }

  @Test
  void aSleeperWakesForTheSecondPlayerToCome(Stage stage) {
    var far = Den.enter(stage.map("@" + ".".repeat(20) + "B...").put('B', "beast", "sleep 1"));
    var near = stage.newPlayer();
    GameObject beast = Den.one(far.map(), "beast");
    Foes.set(beast, far.body());
    stage.tick(10);
    assertThat(beast.is(Flag.SLEEP)).isTrue();

    stage.core().travel.arrive(near.player(), far.map().square(24, 0));
    stage.tick(4);

    assertThat(Foes.of(beast)).isSameAs(near.body());
  }

  @Test
  void theLookoutAgreesWithLookingAtEveryone(Stage stage) {
    GameMap west = stage.map(Den.field(30, 30)).at("/west").header("tile_path_2 /east").load();
    GameMap east = stage.map(Den.field(30, 30)).at("/east").header("tile_path_4 /west").load();
    var random = new SplittableRandom(3);
    Supplier<GameObject> scatter =
        () ->
            Den.put(
                stage,
                random.nextBoolean() ? west : east,
                random.nextInt(30),
                random.nextInt(30),
                "beast",
                "friendly 1",
                "speed 0");
    for (int round = 0; round < 60; round++) {
      var nearestPlayers = new NearestPlayers(stage.core().roster, stage.core().clock);
      List<GameObject> friends = Stream.generate(scatter).limit(1 + random.nextInt(40)).toList();
      friends.forEach(nearestPlayers::noteFriend);
      GameObject seeker = scatter.get();
      ToIntFunction<GameObject> distance =
          friend -> seeker.square().offsetTo(friend.square()).distance();

      GameObject found =
          nearestPlayers.nearest(
              seeker, seeker.square(), NearestPlayers.ANYWHERE, (monster, other) -> true);

      assertThat(distance.applyAsInt(found))
          .isEqualTo(friends.stream().mapToInt(distance).min().orElseThrow());
      friends.forEach(GameObject::destroy);
    }
  }

  @Test
  void theLookoutAsksNothingAboutThoseOutOfRange(Stage stage) {
    GameMap map = stage.map(Den.field(40, 10)).load();
    var nearestPlayers = new NearestPlayers(stage.core().roster, stage.core().clock);
    for (int x = 10; x < 40; x++) {
      nearestPlayers.noteFriend(Den.put(stage, map, x, 5, "beast", "friendly 1", "speed 0"));
    }
    GameObject seeker = Den.put(stage, map, 0, 5, "beast");
    var asked = new ArrayList<GameObject>();

    assertThat(
            nearestPlayers.nearest(
                seeker, seeker.square(), 8, (monster, other) -> asked.add(other)))
        .isNull();
    assertThat(asked).isEmpty();
  }
}
