package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The kinds of spell that heal, strengthen, weaken or study a creature. The caster has level 21.
 */
@Staged
@Bundled
class CreatureSpellsTest {
  private Stage stage;
  private Wizard wizard;
  private GameObject body;

  @BeforeEach
  void enter(Stage given) {
    stage = given;
    wizard = Wizard.inHall(stage, 21);
    body = wizard.body();
  }

  @Test
  void healingRestoresItsDamButNoMoreThanWasLost() {
    Actor patient = stage.newPlayer();
    stage.core().travel.arrive(patient.player(), wizard.at(1, 0));
    patient.body().set(IntField.FOOD, 100);
    patient.body().set(IntField.HP, 1);

    wizard.cast(SpellKind.HEALING, "dam 5", "food 200");
    assertThat(patient.body().get(IntField.HP)).isBetween(6, 7);
    assertThat(patient.body().get(IntField.FOOD)).isBetween(298, 300);

    wizard.cast(SpellKind.HEALING, "dam 500");
    assertThat(patient.body().get(IntField.HP)).isEqualTo(patient.body().get(IntField.MAXHP));
    wizard.cast(SpellKind.HEALING, "dam 500");
    assertThat(patient.heard()).contains("nothing for that to heal");
  }

  @Test
  void healingCuresOnlyWhatItsAttackTypesCause() {
    stage.game().combat.afflictions.poison(body, stage.create("ruby"), 1);
    stage.game().combat.diseases.infect(body, stage.create("flu", "maxgrace 900"));

    wizard.cast(SpellKind.HEALING, "attacktype " + AttackType.POISON.bit());
    assertThat(Ailment.POISON.in(body)).isNull();
    assertThat(body.inventory().find(ObjectType.DISEASE)).isNotNull();

    wizard.cast(SpellKind.HEALING, "attacktype " + AttackType.DISEASE.bit());
    assertThat(body.inventory().find(ObjectType.DISEASE)).isNull();
  }

  /** A force has a turn in every other tick. */
  @Test
  void aProtectionGrowsWithLevelDoesNotAddUpAndRunsOut() {
    String[] fields = {"resist_fire 30", "dam_modifier 5", "ac 2", "duration 100"};
    int armourClass = body.get(IntField.AC);

    wizard.cast(SpellKind.CHANGE_ABILITY, fields);
    stage.tick(50);
    assertThat(wizard.cast(SpellKind.CHANGE_ABILITY, fields)).contains("You renew");

    assertThat(body.get(IntField.RESIST_FIRE)).isEqualTo(30 + 4);
    assertThat(body.get(IntField.AC)).isEqualTo(armourClass - 2);
    assertThat(stage.runUntil(() -> body.get(IntField.RESIST_FIRE) == 0)).isBetween(196, 202);
  }

  @Test
  void aSpellOfStrengthGivesADieOfThreeUpToItsLimit() {
    wizard.cast(SpellKind.CHANGE_ABILITY, "Str 1", "Cha 1", "duration 100");

    assertThat(body.get(IntField.STR)).isBetween(18 + 1, 20);
    assertThat(body.get(IntField.CHA)).isBetween(8 + 1, 8 + 3);
  }

  /** Halden has resist_fire 30 and resist_cold -10. */
  @Test
  void aBlessingLendsTheGodsPathsAndResistancesUpToItsOwnLimit() {
    int weaponClass = body.get(IntField.WC);

    wizard.follow("Halden").cast(SpellKind.BLESS, "resist_godpower 20", "wc 3", "duration 100");
    GameObject blessing =
        body.inventory()
            .find(item -> item.type() == ObjectType.FORCE && item.name().equals("trial"));

    assertThat(body.get(IntField.WC)).isEqualTo(weaponClass - 3);
    assertThat(Stream.of(IntField.RESIST_FIRE, IntField.RESIST_COLD, IntField.RESIST_GODPOWER))
        .map(blessing::get)
        .containsExactly(20, 0, 20);
    assertThat(blessing.get(IntField.PATH_ATTUNED))
        .isEqualTo(SpellPath.FIRE.bit() | SpellPath.TURNING.bit());
  }

  /** Halden repels frost. */
  @Test
  void aCurseLaysThePathsThatTheGodShunsOnTheFirstMonsterForAWhile() {
    var monsters = List.of(wizard.monster(2, 0), wizard.monster(3, 0));

    wizard.follow("Halden").cast(SpellKind.CURSE, "last_grace 1", "range 5", "duration 40");

    assertThat(monsters)
        .map(monster -> monster.get(IntField.PATH_REPELLED))
        .containsExactly(SpellPath.FROST.bit(), 0);
    assertThat(stage.runUntil(() -> monsters.get(0).get(IntField.PATH_REPELLED) == 0))
        .isBetween(76, 82);
  }

  @ParameterizedTest
  @CsvSource({
    "level 1, false, true, false",
    "race undead, true, false, false",
    "make_invisible 1, false, true, true"
  })
  void invisibilityFoolsItsOwnWatchersAndMayOutlastAFight(
      String field, boolean livingSee, boolean deadSee, boolean outlasts) {
    var senses = stage.game().monsters.senses;

    wizard.cast(SpellKind.INVISIBLE, "duration 200", field);

    assertThat(body.get(IntField.INVISIBLE)).isBetween(198, 200);
    assertThat(senses.sees(wizard.put(5, 0, "kobold", "speed 0"), body)).isEqualTo(livingSee);
    assertThat(senses.sees(wizard.put(5, 1, "zombie", "speed 0"), body)).isEqualTo(deadSee);
    wizard.dummy(1, 0);
    wizard.actor().walk(Direction.EAST);
    assertThat(body.isInvisible()).isEqualTo(outlasts);
  }

  @Test
  void manaIsGivenByThePointAndDrainedByThePercent() {
    GameObject mage = wizard.monster(1, 0, "sp 100", "maxsp 500");

    wizard.cast(SpellKind.CHANGE_MANA, "dam 16", "dam_modifier 5");
    assertThat(mage.get(IntField.SP)).isEqualTo(120);

    wizard.cast(SpellKind.CHANGE_MANA, "dam -5");
    assertThat(mage.get(IntField.SP)).isEqualTo(114);
  }

  @ParameterizedTest
  @CsvSource({"unaggressive 1, UNAGGRESSIVE", "berserk 1, BERSERK", "no_attack 1, FRIENDLY"})
  void aMoodTakesTheWeakInRangeButNotTheUndeadOrTheStrong(String field, Flag mood) {
    GameObject weak = wizard.monster(2, 0, "level 1");
    var others =
        List.of(
            wizard.monster(2, 1, "level 1", "undead 1"),
            wizard.monster(2, -1, "level 22"),
            wizard.monster(3, 0, "level 1"));

    IntStream.range(0, 12)
        .forEach(i -> wizard.cast(SpellKind.MOOD_CHANGE, field, "range 2", "immunity_chance 0"));

    assertThat(weak.is(mood)).isTrue();
    assertThat(others).noneMatch(other -> other.is(mood));
  }

  @Test
  void aProbeTellsOfTheFirstCreatureShortOfItsRange() {
    wizard.monster(4, 0, "hp 70", "maxhp 90");

    assertThat(wizard.cast(SpellKind.PROBE, "range 4")).contains("nobody");
    assertThat(wizard.cast(SpellKind.PROBE, "range 5")).contains("kobold", "70 of 90 hit points");
  }

  @Test
  void perceiveSelfTellsOfTheGodAndOfDepletion() {
    IntStream.range(0, 2).forEach(i -> stage.game().combat.afflictions.deplete(body, IntField.DEX));

    assertThat(wizard.follow("Merrow").cast(SpellKind.PERCEIVE_SELF))
        .contains("You follow Merrow.", "Your Dex is depleted by 2.");
  }

  @Test
  void faeryFireLightsEnemiesInRangeUnlessMagicCannotTouchThem() {
    var monsters =
        List.of(
            wizard.monster(2, 0), wizard.monster(2, 1, "resist_magic 100"), wizard.monster(3, 0));

    wizard.cast(SpellKind.FAERY_FIRE, "range 3", "duration 3");

    assertThat(monsters).map(monster -> monster.get(IntField.GLOW_RADIUS)).containsExactly(1, 0, 0);
    assertThat(stage.runUntil(() -> monsters.get(0).get(IntField.GLOW_RADIUS) == 0))
        .isBetween(1, 101);
  }

  @Test
  void aDiseaseGoesToTheFirstWhoCanCatchItAndIsWorseForTheCastersLevel() {
    GameObject undead = wizard.monster(1, 0, "undead 1");
    GameObject victim = wizard.monster(4, 0);

    wizard.cast(
        SpellKind.CAUSE_DISEASE,
        "other_arch flu",
        "range 6",
        "dam_modifier 5",
        "duration_modifier 2");
    GameObject flu = victim.inventory().find(ObjectType.DISEASE);

    assertThat(undead.contents()).isEmpty();
    assertThat(Stream.of(IntField.LEVEL, IntField.DAM, IntField.MAXGRACE, IntField.WC))
        .map(flu::get)
        .containsExactly(21, 1 + 4, 12 + 10, 20 + 5);
  }

  @Test
  void polymorphChangesAWeakMonsterWhichKeepsItsThingsButNotAStrongOne() {
    GameObject weak = wizard.monster(3, 0, "level 1", Sketch.thing("ruby", "name heirloom"));
    GameObject strong = wizard.monster(5, 0, "level 42");

    for (int i = 0; i < 10 && !weak.isDestroyed(); i++) {
      wizard.cast(SpellKind.POLYMORPH, "range 7");
    }

    assertThat(weak.isDestroyed()).isTrue();
    assertThat(wizard.onMap(thing -> thing.is(Flag.MONSTER) && thing != strong))
        .singleElement()
        .satisfies(
            changed -> assertThat(changed.contents()).map(GameObject::name).contains("heirloom"));
    assertThat(strong.isInPlay()).isTrue();
  }
}
