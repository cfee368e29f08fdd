package org.crosswind.game.monsters;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.items.Applying;
import org.crosswind.game.mechanisms.Machinery;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class GearTest {
  private static final String BOLT =
      Sketch.thing("prop", "name bolt", "type 101", "subtype 4", "range 8", "sp 5", "level 1");

  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static String sword(String name, int damage) {
    return Sketch.thing(
        "prop", "name " + name, "type 15", "weight 100", "body_arm -1", "dam " + damage);
  }

  private static List<String> applied(GameObject monster) {
    return monster.contents().stream()
        .filter(item -> item.is(Flag.APPLIED))
        .map(GameObject::name)
        .toList();
  }

  @Test
  void theBestGearIsPutOnWhenTheMapLoads(Stage stage) {
    GameMap map =
        stage
            .map("B")
            .put(
                'B',
                "beast",
                "speed 0",
                "dam 5",
                "can_use_weapon 1",
                "body_arm 2",
                "body_torso 1",
                sword("club", 2),
                sword("sabre", 6),
                sword("stick", 1),
                Sketch.thing("prop", "name mail", "type 16", "ac 3", "body_torso -1"))
            .load();
    GameObject beast = Den.one(map, "beast");

    assertThat(applied(beast)).containsExactly("sabre");
    assertThat(beast.get(IntField.DAM)).isEqualTo(11);
    assertThat(beast.get(IntField.AC)).isEqualTo(30);
  }

  @Test
  void armourThatIsPickedUpIsWorn(Stage stage) {
    GameMap map =
        stage
            .map("B")
            .put('B', "prop", "name mail", "type 16", "ac 3", "weight 100", "body_torso -1")
            .put('B', "beast", "pick_up 16", "can_use_armour 1", "body_torso 1")
            .load();

    stage.tick(2);

    assertThat(Den.one(map, "beast").get(IntField.AC)).isEqualTo(27);
  }

  @ParameterizedTest
  @CsvSource({"0,''", "2,ruby", "4,bun", "8,club", "6,bun ruby", "34,bun club", "64,bun club ruby"})
  void picksUpByItsTastes(int tastes, String taken, Stage stage) {
    GameMap map =
        stage
            .map("B")
            .put('B', "ruby")
            .put('B', "ruby", "name ware", "unpaid 1")
            .put('B', "prop", "name bun", "type 6", "weight 10")
            .put('B', "prop", "name club", "type 15", "weight 10")
            .put('B', "beast", "pick_up " + tastes)
            .load();

    stage.tick(2);

    assertThat(
            Den.one(map, "beast").contents().stream()
                .map(GameObject::name)
                .sorted()
                .collect(joining(" ")))
        .isEqualTo(taken);
  }

  @Test
  void takesOnlyWhatItCanBear(Stage stage) {
    GameMap map =
        stage
            .map("B")
            .put('B', "ruby", "nrof 100", "weight 50000")
            .put('B', "beast", "pick_up 2")
            .load();
    GameObject beast = Den.one(map, "beast");

    stage.tick(10);

    int held = beast.firstItem().count();
    assertThat(held).isEqualTo((stage.core().stats.weightLimit(beast) - 1000) / 50000);
    assertThat(Den.one(map, "ruby").count()).isEqualTo(100 - held);
  }

  @Test
  void pullsAHandleItStandsOn(Stage stage) {
    var applied = new ArrayList<String>();
    stage.core().events.on(Applying.AboutToApply.class, event -> applied.add(event.user().name()));
    stage
        .map("AB")
        .put('A', "prop", "type 93")
        .put('A', "beast", "name puller", "will_apply 1")
        .put('B', "prop", "type 93")
        .put('B', "beast", "will_apply 2")
        .load();

    stage.tick(2);

    assertThat(applied).containsExactly("puller");
  }

  private static List<GameObject> attackersOf(Stage stage, Actor hero) {
    var sources = new ArrayList<GameObject>();
    stage
        .core()
        .events
        .on(
            Melee.Attacking.class,
            blow -> {
              if (blow.target() == hero.body()) {
                sources.add(blow.attacker());
              }
            });
    return sources;
  }

  @ParameterizedTest
  @CsvSource({"4,0,true", "3,3,true", "4,1,false", "0,4,false"})
  void anArcherShootsAlongAClearLine(int x, int y, boolean shoots, Stage stage) {
    var hero = Den.enter(stage.map("@....\n.....\n#....\n.....\n....."));
    var shots = attackersOf(stage, hero);
    GameObject beast =
        Den.put(
            stage,
            hero.map(),
            x,
            y,
            "beast",
            "stand_still 1",
            "can_use_bow 1",
            Sketch.thing("prop", "type 14", "race arrows"),
            Sketch.thing(
                "prop", "name arrow", "type 13", "race arrows", "nrof 3", "dam 1", "weight 10"));

    stage.tick(80);

    assertThat(shots).hasSize(shoots ? 3 : 0);
    assertThat(beast.inventory().find(ObjectType.ARROW) == null).isEqualTo(shoots);
  }

  @Test
  void aThrowerThrowsWhatIsMadeForIt(Stage stage) {
    var hero = Den.enter(stage.map("@..."));
    var shots = attackersOf(stage, hero);
    GameObject beast =
        Den.put(
            stage,
            hero.map(),
            3,
            0,
            "beast",
            "stand_still 1",
            "Str 20",
            Sketch.thing(
                "prop", "name throwing", "type 43", "subtype " + SkillKind.THROWING.ordinal()),
            Sketch.thing("prop", "name rock", "is_thrown 1", "nrof 2", "weight 100"),
            Sketch.thing("ruby"));

    stage.tick(80);

    assertThat(shots).hasSize(2);
    assertThat(beast.contents()).extracting(GameObject::name).containsExactly("throwing", "ruby");
  }

  @Test
  void aCasterSpendsItsManaOnWarlikeSpells(Stage stage) {
    var hero = Den.enter(stage.map("@..."));
    var cast = Machinery.recordSpells(stage);
    GameObject beast =
        Den.put(
            stage,
            hero.map(),
            3,
            0,
            "beast",
            "stand_still 1",
            "can_cast_spell 1",
            "sp 12",
            BOLT,
            Sketch.thing("prop", "name identify", "type 101", "subtype 29"));

    stage.tick(100);

    assertThat(cast)
        .hasSize(2)
        .allMatch(
            spell -> spell.spell().name().equals("bolt") && spell.direction() == Direction.WEST);
    assertThat(beast.get(IntField.SP)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"111,nrof 2", "109,food 2", "3,hp 11"})
  void scrollsWandsAndRodsRunOut(int type, String supply, Stage stage) {
    var hero = Den.enter(stage.map("@..."));
    var cast = Machinery.recordSpells(stage);
    Den.put(
        stage,
        hero.map(),
        3,
        0,
        "beast",
        "stand_still 1",
        "can_use_scroll 1",
        "can_use_range 1",
        Sketch.thing("prop", "name device", "type " + type, supply, BOLT));

    stage.tick(100);

    assertThat(cast).extracting(spell -> spell.source().name()).containsExactly("device", "device");
  }

  @Test
  void nothingIsCastThroughAWall(Stage stage) {
    var hero = Den.enter(stage.map("@#.."));
    var cast = Machinery.recordSpells(stage);
    Den.put(stage, hero.map(), 3, 0, "beast", "can_cast_spell 1", "sp 50", BOLT);

    stage.tick(60);

    assertThat(cast).isEmpty();
  }

  @Test
  void aSpellThatFailsCostsManaButNotTheTurn(Stage stage) {
    var hero = Den.enter(stage.map("@."));
    var strikers = Den.strikers(stage);
    GameObject beast = Den.put(stage, hero.map(), 1, 0, "beast", "can_cast_spell 1", "sp 12", BOLT);

    stage.tick(40);

    assertThat(strikers).hasSize(20);
    assertThat(beast.get(IntField.SP)).isEqualTo(2);
  }

  @Test
  void aMonsterThatIsNotAliveDoesNotPickItselfUp(Stage stage) {
    GameMap map = stage.map("B").put('B', "beast", "alive 0", "no_pick 0", "pick_up 64").load();

    stage.tick(4);

    assertThat(Den.one(map, "beast").contents()).isEmpty();
  }
}
