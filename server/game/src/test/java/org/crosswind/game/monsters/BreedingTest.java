package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class BreedingTest {
  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static GameMap nest(Stage stage, String... fields) {
    GameMap map = stage.map(Den.field(7, 7)).load();
    Den.put(stage, map, 3, 3, "nest", fields);
    stage.tick(120);
    return map;
  }

  @Test
  void fillsTheSquaresWithinItsRadius(Stage stage) {
    assertThat(Den.all(nest(stage), "beast")).hasSize(8);
    assertThat(Den.all(nest(stage, "generator_radius 2"), "beast")).hasSize(24);
    assertThat(Den.all(nest(stage, "friendly 1"), "beast")).isEmpty();
  }

  @Test
  void crumblesOnPassingItsLimit(Stage stage) {
    GameMap map = nest(stage, "generator_limit 2");

    assertThat(Den.all(map, "beast")).hasSize(3);
    assertThat(Den.all(map, "nest")).isEmpty();
  }

  @Test
  void productsCarryACodeOnlyIfTheGeneratorHasOneOrCountsThem(Stage stage) {
    assertThat(Stream.of("hp 50", "generator_code ants", "generator_max_map 2"))
        .map(field -> Den.all(nest(stage, field), "beast").get(0).extra("generator_code"))
        .containsExactly(null, "ants", "nest");
  }

  @Test
  void keepsSoManyOnTheMap(Stage stage) {
    GameMap map = nest(stage, "generator_max_map 2");
    assertThat(Den.all(map, "beast")).hasSize(2);

    Den.all(map, "beast").get(0).destroy();
    stage.tick(20);

    assertThat(Den.all(map, "beast")).hasSize(2);
  }

  @Test
  void nonsenseInItsKeysIsIgnoredAndAMissingProductMakesNothing(Stage stage) {
    assertThat(
            Den.all(
                nest(
                    stage,
                    "generator_limit many",
                    "generator_radius -4",
                    "generator_max_map 99999999999"),
                "beast"))
        .hasSize(8);
    GameMap map = stage.map("...").load();
    Den.put(stage, map, 1, 0, "nest").set(TextField.OTHER_ARCH, "nothing_known");
    stage.tick(10);
    assertThat(map.square(0, 0).hasLiving() || map.square(2, 0).hasLiving()).isFalse();
  }

  @Test
  void copiesWhatItHoldsAndArmsEachCopy(Stage stage) {
    GameMap map =
        nest(
            stage,
            "use_content_on_gen 1",
            Sketch.thing(
                "beast",
                "name guard",
                "can_use_weapon 1",
                "body_arm 1",
                Sketch.thing("prop", "type 15", "dam 2", "body_arm -1")));

    assertThat(Den.all(map, "guard")).hasSize(8).allMatch(guard -> guard.get(IntField.DAM) == 3);
    assertThat(Den.one(map, "nest").firstItem().get(IntField.DAM)).isEqualTo(1);
  }

  @Test
  void aLargeProductIsPutWhereAllOfItFits(Stage stage) {
    GameMap map = stage.map("..N.\n..#.").put('N', "nest", "other_arch ogre").load();

    stage.tick(20);

    assertThat(Den.one(map, "ogre").square()).isSameAs(map.square(0, 0));
  }

  @Test
  void nothingActsOnAMonsterThatDiesAsItIsPlaced(Stage stage) {
    var dead = new ArrayList<GameObject>();
    stage.core().events.on(Deaths.Killed.class, death -> dead.add(death.victim()));
    GameMap map =
        stage
            .map("NT")
            .put(
                'T',
                "prop",
                "type 155",
                "move_on walk",
                "dam 5000",
                "attacktype 1",
                "hp 100",
                "level 1")
            .put(
                'N',
                "nest",
                "use_content_on_gen 1",
                Sketch.thing(
                    "beast",
                    "can_use_weapon 1",
                    "body_arm 1",
                    Sketch.thing("prop", "name club", "type 15", "dam 2", "body_arm -1")))
            .load();

    stage.tick(10);

    assertThat(dead)
        .hasSize(5)
        .allMatch(beast -> beast.isDestroyed() && beast.get(IntField.DAM) == 1);
    assertThat(Den.all(map, "beast")).isEmpty();
  }

  @Test
  void aSplittingMonsterPartsUnderAPhysicalBlow(Stage stage) {
    var hero =
        Den.enter(
            stage
                .map("@..\n.B.\n...")
                .put('B', "beast", "name pudding", "splitting 1", "other_arch beast", "food 2"));
    GameObject pudding = Den.one(hero.map(), "pudding");

    stage.game().combat.harm.deal(pudding, hero.body(), 10, AttackType.FIRE);
    assertThat(pudding.isDestroyed()).isFalse();
    stage.game().combat.harm.deal(pudding, hero.body(), 10, AttackType.PHYSICAL);

    assertThat(pudding.isDestroyed()).isTrue();
    assertThat(Den.all(hero.map(), "beast"))
        .extracting(half -> half.get(IntField.HP))
        .containsExactly(80, 80);
  }

  @Test
  void aPeacemakerTakesTheFightAndTheExperienceOutOfAMonster(Stage stage) {
    var hero = Den.enter(stage.map("@B").put('B', "beast", "exp 50"));
    Owners.set(
        Den.put(stage, hero.map(), 1, 0, "prop", "type 59", "level 100", "speed 1"), hero.body());
    stage.tick(10);
    var strikers = Den.strikers(stage);

    stage.tick(10);

    assertThat(strikers).isEmpty();
    assertThat(Den.one(hero.map(), "beast").get(LongField.EXP)).isZero();
    assertThat(hero.heard()).contains("The fight goes out of beast.");
  }
}
