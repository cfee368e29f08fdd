package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The kinds of spell that do damage. The caster is 20 levels above each spell, so a modifier of 5
 * adds 4. The attack type is fire without magic, against which there is no saving throw.
 */
@Staged
@Bundled
class AttackSpellsTest {
  private static final String FIRE = "attacktype 4";

  private Stage stage;
  private Wizard wizard;

  @BeforeEach
  void enter(Stage given) {
    stage = given.content("trs", "treasureone wonders\narch spell_magic_bullet\nend\n");
    stage.content(
        "arc",
        "Object rebounding\ntype 102\nsubtype 4\nspeed 1\nmove_type fly_low\nreflecting 1\nend\n");
    wizard = Wizard.inHall(stage, 21);
    wizard.body().set(Flag.NO_DAMAGE, true);
  }

  private List<GameObject> dummiesEast(int... steps) {
    return IntStream.of(steps).mapToObj(dx -> wizard.dummy(dx, 0)).toList();
  }

  private List<Integer> woundsInTheEnd(List<GameObject> dummies) {
    wizard.waitForEffects();
    return dummies.stream().map(Wizard::wounds).toList();
  }

  @Test
  void aBoltBurnsEachSquareOfItsLineOnceForEachTurnOfItsDuration() {
    var dummies =
        List.of(wizard.dummy(1, 0), wizard.dummy(6, 0), wizard.dummy(7, 0), wizard.dummy(3, 1));

    wizard.cast(
        SpellKind.BOLT,
        "other_arch lightning",
        FIRE,
        "dam 6",
        "dam_modifier 5",
        "range 5",
        "duration 3");

    assertThat(woundsInTheEnd(dummies)).containsExactly(30, 30, 0, 0);
  }

  @Test
  void aReflectingBoltComesBackFromAWall() {
    wizard.put(3, 0, "wall");
    var behind = dummiesEast(-1);

    wizard.cast(SpellKind.BOLT, "other_arch rebounding", FIRE, "dam 6", "range 9", "duration 3");

    assertThat(woundsInTheEnd(behind).get(0)).isPositive();
  }

  @Test
  void aBulletIsSpentOnTheFirstThatSurvivesItAndPassesThroughWhatItKills() {
    GameObject weak = wizard.put(2, 0, "kobold", "speed 0", "hp 3");
    var dummies = dummiesEast(4, 5);

    wizard.cast(SpellKind.BULLET, "other_arch bullet", FIRE, "dam 16", "dam_modifier 5");

    assertThat(woundsInTheEnd(dummies)).containsExactly(20 - 4, 0);
    assertThat(weak.isDestroyed()).isTrue();
  }

  @Test
  void aFireballStrikesAndThenBurnsForItsFood() {
    var dummies = dummiesEast(6, 7, 8);

    wizard.cast(
        SpellKind.BULLET, "other_arch ember", FIRE, "dam 9", "food 4", "range 1", "duration 3");

    assertThat(woundsInTheEnd(dummies)).containsExactly(9 + 3 * 4, 2 * 4, 0);
  }

  @Test
  void anExplosionBurnsATurnLessWithEachRing() {
    var dummies = dummiesEast(1, 2, 3, 4);

    wizard.cast(SpellKind.EXPLOSION, "other_arch fireball", FIRE, "dam 5", "range 2", "duration 4");

    assertThat(woundsInTheEnd(dummies)).containsExactly(20, 15, 10, 0);
  }

  /** It starts as three waves, which overlap in the middle. */
  @Test
  void aConeWidensAndStrikesEachSquareTwiceMoreThanItsDuration() {
    var inside = List.of(wizard.dummy(1, 0), wizard.dummy(4, 0), wizard.dummy(3, -3));
    var outside = List.of(wizard.dummy(5, 0), wizard.dummy(2, 3), wizard.dummy(-1, 0));

    wizard.cast(SpellKind.CONE, "other_arch flames", FIRE, "dam 5", "range 3", "duration 1");

    assertThat(woundsInTheEnd(inside)).containsExactly(3 * 5, 3 * 3 * 5, 3 * 5);
    assertThat(woundsInTheEnd(outside)).containsOnly(0);
  }

  @Test
  void aCounterspellWallStopsAMagicalConeAndNoOther() {
    for (int dy = -10; dy <= 10; dy++) {
      wizard.put(3, dy, "prop", "type 102", "attacktype 524288");
    }
    GameObject behind = wizard.dummy(4, 0);

    wizard.cast(SpellKind.CONE, "other_arch flames", "attacktype 6", "dam 8", "range 5");
    stage.tick(20);
    assertThat(Wizard.wounds(behind)).isZero();

    wizard.cast(SpellKind.CONE, "other_arch flames", FIRE, "dam 8", "range 5");
    stage.tick(20);
    assertThat(Wizard.wounds(behind)).isPositive();
  }

  @Test
  void aCounterspellUndoesOnlyWeakerMagic() {
    var effects =
        List.of(
            wizard.put(2, 0, "prop", "type 102", "attacktype 6", "level 20"),
            wizard.put(3, 0, "prop", "type 102", "attacktype 6", "level 21"),
            wizard.put(4, 0, "prop", "type 102", FIRE, "level 1"));

    wizard.cast(SpellKind.CONE, "other_arch flames", "attacktype 524288", "range 5");
    stage.tick(20);

    assertThat(effects).map(GameObject::isDestroyed).containsExactly(true, false, false);
  }

  @Test
  void aHolyWordNeedsAGodAndHarmsOnlyItsEnemies() {
    var dummies = List.of(wizard.monster(1, 0, "race troll"), wizard.monster(1, 1));
    String[] fields = {"other_arch flames", "attacktype 2097152", "dam 5"};

    assertThat(wizard.cast(SpellKind.CONE, fields)).contains("needs a god");
    wizard.follow("Halden").cast(SpellKind.CONE, fields);

    assertThat(woundsInTheEnd(dummies).get(0)).isPositive();
    assertThat(Wizard.wounds(dummies.get(1))).isZero();
  }

  @Test
  void aBombWaitsAndThenBurstsIntoFireAndSplinters() {
    var dummies = dummiesEast(1, 4, 5);

    wizard.cast(SpellKind.BOMB, "other_arch bomb", FIRE, "dam 7", "range 3", "duration 1");
    stage.tick(3);

    assertThat(dummies).map(Wizard::wounds).containsOnly(0);
    assertThat(woundsInTheEnd(dummies)).containsExactly(7 + 7, 7, 0);
  }

  @Test
  void aMagicMissileCurvesToAMonsterWithinItsRangeAndStrikesWithMagicAlone() {
    var aside = List.of(wizard.monster(8, -2, "resist_fire 100"));

    wizard.cast(SpellKind.MAGIC_MISSILE, "other_arch seeking_spark", FIRE, "dam 11", "range 5");
    assertThat(woundsInTheEnd(aside)).containsExactly(0);

    wizard.cast(SpellKind.MAGIC_MISSILE, "other_arch seeking_spark", FIRE, "dam 11", "range 12");
    assertThat(woundsInTheEnd(aside)).containsExactly(11 / 2);
  }

  @Test
  void aMovingBallStrikesItsSquareInFullAndThoseAroundByHalf() {
    var dummies = dummiesEast(1, 2, 3);

    wizard.cast(SpellKind.MOVING_BALL, "other_arch ball", FIRE, "dam 10", "duration 5");

    assertThat(dummies).map(Wizard::wounds).containsExactly(10, 5, 0);
  }

  @Test
  void aSwarmFiresABulletForEachTurn() {
    var row = IntStream.rangeClosed(-1, 1).mapToObj(dy -> wizard.dummy(4, dy)).toList();

    wizard.cast(SpellKind.SWARM, "other_arch spell_magic_bullet", "duration_modifier 4");

    assertThat(woundsInTheEnd(row).stream().mapToInt(wounds -> wounds).sum())
        .isEqualTo(5 * (7 + 4));
  }

  @Test
  void aSmiteFallsOnTheFirstMonsterUnlessItsGodFavoursThat() {
    var dummies = List.of(wizard.dummy(2, 0), wizard.monster(7, 0), wizard.monster(9, 0));
    String[] fields = {"other_arch fireball", FIRE, "dam 9", "duration 2", "range 8"};

    wizard.follow("Halden").cast(SpellKind.SMITE, fields);
    assertThat(woundsInTheEnd(dummies)).containsExactly(0, 18, 0);

    wizard.monster(5, 0, "race human");
    assertThat(wizard.cast(SpellKind.SMITE, fields)).contains("No harm comes");
  }

  @Test
  void destructionStrikesEveryEnemyInRangeEvenBehindAWall() {
    wizard.put(1, 0, "wall");
    var dummies =
        List.of(
            wizard.monster(2, 0),
            wizard.monster(-2, -3),
            wizard.monster(3, 0),
            wizard.monster(0, 1, "friendly 1"));

    wizard.cast(SpellKind.DESTRUCTION, FIRE, "dam 8", "dam_modifier 5", "range 3");

    assertThat(woundsInTheEnd(dummies)).containsExactly(12, 12, 0, 0);
  }

  @Test
  void wonderIsAConeOneTimeInFourAndOtherwiseASpellFromItsList() {
    GameObject dummy = wizard.dummy(5, 0);
    int cones = 0;

    for (int i = 0; i < 100; i++) {
      wizard.cast(
          SpellKind.WONDER, "other_arch petals", "randomitems wonders", "range 1", "duration 3");
      cones += wizard.onMap("petals").isEmpty() ? 0 : 1;
      wizard.waitForEffects();
    }

    assertThat(cones).isBetween(13, 38);
    assertThat(Wizard.wounds(dummy)).isEqualTo((100 - cones) * (7 + 4));
  }

  @Test
  void anAuraStrikesTheSquaresAroundItsBearerUntilItFades() {
    var dummies = dummiesEast(1, -1, 2);

    wizard.cast(SpellKind.AURA, "other_arch aura", FIRE, "dam 3", "duration 9");
    stage.runUntil(() -> wizard.body().inventory().find(ObjectType.SPELL_EFFECT) == null);

    assertThat(dummies).map(Wizard::wounds).containsExactly(30, 30, 0);
  }

  @Test
  void anElementalShieldIsAnAuraThatAlsoProtects() {
    var dummies = dummiesEast(2, 3);

    wizard.cast(
        SpellKind.ELEMENTAL_SHIELD,
        "other_arch aura",
        FIRE,
        "dam 3",
        "duration 9",
        "range 2",
        "resist_cold 35");
    assertThat(wizard.body().get(IntField.RESIST_COLD)).isEqualTo(35);
    stage.tick(30);

    assertThat(dummies).map(Wizard::wounds).containsExactly(30, 0);
    assertThat(wizard.body().get(IntField.RESIST_COLD)).isZero();
  }
}
