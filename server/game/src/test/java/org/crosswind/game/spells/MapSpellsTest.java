package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of spell that change a map or cross it. The caster has level 21, and faces east. */
@Staged
@Bundled
class MapSpellsTest {
  private Stage stage;
  private Wizard wizard;
  private Actor actor;

  @BeforeEach
  void enter(Stage given) {
    stage = given;
    wizard = Wizard.inHall(stage, 21);
    actor = wizard.actor();
  }

  private List<Offset> places(String archetype) {
    return wizard.onMap(archetype).stream()
        .map(thing -> actor.square().offsetTo(thing.square()))
        .toList();
  }

  @Test
  void aWallRunsAcrossTheWayForItsRangeOrUntilSomeoneStandsThere() {
    wizard.dummy(1, 2);

    wizard.cast(
        SpellKind.MAGIC_WALL,
        "other_arch earthwall",
        "tear_down 1",
        "range 2",
        "dam 40",
        "dam_modifier 5");

    assertThat(places("earthwall"))
        .containsExactlyInAnyOrder(
            new Offset(1, -2), new Offset(1, -1), new Offset(1, 0), new Offset(1, 1));
    assertThat(wizard.onMap("earthwall")).allMatch(wall -> wall.get(IntField.HP) == 44);
  }

  @Test
  void earthToDustRemovesEarthWallsInRangeAndHarmsNobody() {
    IntStream.of(2, 3).forEach(dx -> wizard.put(dx, 0, "earthwall"));
    GameObject dummy = wizard.dummy(1, 1);

    wizard.cast(SpellKind.EARTH_TO_DUST, "range 3");

    assertThat(places("earthwall")).containsExactly(new Offset(3, 0));
    assertThat(Wizard.wounds(dummy)).isZero();
  }

  @Test
  void aLightShinesAsFarAsItsRangeOrElseStrikesAMonster() {
    String[] fields = {"other_arch lamplight", "range 3", "duration 70", "attacktype 4", "dam 6"};

    wizard.cast(SpellKind.LIGHT, fields);
    GameObject monster = wizard.monster(1, 0);
    wizard.cast(SpellKind.LIGHT, fields);

    assertThat(wizard.onMap("lamplight"))
        .extracting(light -> light.get(IntField.GLOW_RADIUS), light -> light.get(IntField.FOOD))
        .containsExactly(tuple(3, 70));
    assertThat(Wizard.wounds(monster)).isEqualTo(6);
  }

  @Test
  void aMapsDarknessChangesByTheSpellsDamWithinItsLimits() {
    wizard.cast(SpellKind.CHANGE_MAP_LIGHT, "dam 2");
    assertThat(actor.map().darkness()).isEqualTo(2);

    wizard.cast(SpellKind.CHANGE_MAP_LIGHT, "dam -3");
    assertThat(actor.map().darkness()).isZero();
    assertThat(wizard.cast(SpellKind.CHANGE_MAP_LIGHT, "dam -3"))
        .contains("as bright here as it can be");
  }

  @Test
  void aRuneIsPaidForWithItsSpellAndCastsItWhenSteppedOn() {
    wizard.learn("magic bullet");
    GameObject dummy = wizard.dummy(5, 0);

    wizard.castSaying("magic bullet", SpellKind.RUNE);
    assertThat(wizard.manaSpent()).isEqualTo(1 + 2);
    assertThat(places("generic_rune")).containsExactly(new Offset(1, 0));

    actor.walk(Direction.EAST);
    wizard.waitForEffects();
    assertThat(Wizard.wounds(dummy)).isEqualTo(7 + 4);
  }

  @Test
  void aMarkShowsItsWordsToWhoeverStepsOnIt() {
    wizard.castSaying("Turn back", SpellKind.MAKE_MARK, "other_arch rune_mark");
    actor.walk(Direction.EAST);

    assertThat(actor.type("west")).contains("Turn back");
  }

  @Test
  void dispellingRubsOutAMarkAndInTimeDisarmsARuneWithoutSettingItOff() {
    GameObject mark = wizard.put(1, 0, "rune_mark");
    GameObject rune = wizard.put(1, 0, "generic_rune", "dam 50", "attacktype 4");

    wizard.cast(SpellKind.DISPEL_RUNE);
    assertThat(List.of(mark, rune)).map(GameObject::isDestroyed).containsExactly(true, false);

    IntStream.range(0, 12).forEach(i -> wizard.cast(SpellKind.DISPEL_RUNE));
    assertThat(rune.isDestroyed()).isTrue();
    assertThat(actor.heard()).contains("harmless");
  }

  @Test
  void consecrationGivesAnAltarOfNoHigherLevelToTheCastersGod() {
    GameObject altar = wizard.put(0, 0, "altar_merrow", "level 22");

    assertThat(wizard.follow("Halden").cast(SpellKind.CONSECRATE)).contains("beyond your power");
    altar.set(IntField.LEVEL, 21);
    wizard.cast(SpellKind.CONSECRATE);

    assertThat(wizard.onMap(thing -> thing.type() == ObjectType.HOLY_ALTAR))
        .extracting(GameObject::name, now -> now.get(IntField.LEVEL))
        .containsExactly(tuple("altar of Halden", 21));
  }

  @Test
  void magicMappingChartsUpToAFarWallAndNotBeyond() {
    actor.goTo(stage.map("@....#..").save());

    wizard.cast(SpellKind.MAGIC_MAPPING);

    assertThat(MagicMapping.take(actor.player()))
        .extracting(plot -> plot.offset().dx(), MagicMapping.Plot::wall)
        .containsExactly(
            tuple(0, false),
            tuple(1, false),
            tuple(2, false),
            tuple(3, false),
            tuple(4, false),
            tuple(5, true));
  }

  @ParameterizedTest
  @CsvSource({"'', 10", "3, 3", "11, 0"})
  void aDimensionDoorJumpsItsRangeOrAsFarAsAsked(String words, int steps) {
    Square landing = wizard.at(steps, 0);

    wizard.castSaying(words, SpellKind.DIMENSION_DOOR, "range 6", "range_modifier 5");

    assertThat(actor.square()).isSameAs(landing);
  }

  @Test
  void recallTakesItsDurationLessWhatTheLevelGives() {
    String home = stage.map("@").save();
    actor.player().setBed(Destination.entranceOf(home));

    wizard.cast(SpellKind.WORD_OF_RECALL, "duration 50", "duration_modifier 1");

    assertThat(stage.runUntil(() -> actor.map().path().equals(home))).isBetween(29, 32);
  }

  @Test
  void aTownPortalLeadsToWhereItWasFirstCast() {
    String[] fields = {"other_arch portal_anchor", "race portal_note", "slaying town_portal_magic"};
    Square first = actor.square();

    wizard.cast(SpellKind.TOWN_PORTAL, fields);
    actor.goTo(stage.map("@").save());
    wizard.cast(SpellKind.TOWN_PORTAL, fields);
    actor.apply("portal");

    assertThat(actor.square()).isSameAs(first);
  }
}
