package org.crosswind.game.afflictions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
@Bundled
class AfflictionsTest {
  private Ring ring;
  private GameObject body;
  private Afflictions afflictions;

  @BeforeEach
  void enter(Stage stage) {
    ring = Ring.on(stage).stripped();
    body = ring.hero().body();
    afflictions = ring.rules().afflictions;
  }

  @ParameterizedTest
  @CsvSource({"POISON, POISON", "CONFUSION, CONFUSION", "BLIND, BLINDNESS", "SLOW, SLOWNESS"})
  void anAttackAfflictsAndTimeCures(AttackType type, Ailment ailment, Stage stage) {
    ring.repeatUntil(
        () -> ailment.in(body) != null, () -> assertThat(ring.harm(body, 1, type)).isZero());

    stage.runUntil(() -> ailment.in(body) == null);

    assertThat(ring.hero().heard()).contains(ailment.relief).doesNotContain("died");
    assertThat(body.is(Flag.CONFUSED) || body.is(Flag.IS_BLIND)).isFalse();
  }

  @Test
  void confusionOutlastsARecalculation(Stage stage) {
    afflictions.confuse(body);

    ring.equip("sword");
    ring.hero().type("fix_me");

    assertThat(body.is(Flag.CONFUSED)).isTrue();
    assertThat(stage.runUntil(() -> !body.is(Flag.CONFUSED))).isBetween(240, 290);
  }

  @Test
  void poisonWeakensAndItsKillIsThePoisoners(Stage stage) {
    int strength = ring.get(IntField.STR);
    GameObject dummy = ring.dummy(1, "hp 3", "exp 70");

    afflictions.poison(dummy, body, 6);
    stage.runUntil(dummy::isDestroyed);
    afflictions.poison(body, stage.create("ruby"), 6);

    assertThat(ring.experience()).isEqualTo(70);
    assertThat(ring.get(IntField.STR)).isEqualTo(strength - 4);
  }

  /** Its food is 3 and the dose. Each turn uses one up, and it bites while two or more are left. */
  @Test
  void poisonFromAThingBitesForItsDoseOnEachTurnUntilItWearsOff(Stage stage) {
    GameObject dummy = ring.dummy(1);

    afflictions.poison(dummy, stage.create("ruby"), 6);
    stage.runUntil(() -> dummy.get(IntField.HP) < 1000);
    assertThat(dummy.get(IntField.HP)).isEqualTo(1000 - 6);

    stage.runUntil(() -> Ailment.POISON.in(dummy) == null);
    assertThat(1000 - dummy.get(IntField.HP)).isEqualTo(6 * (3 + 6 - 2));
  }

  @Test
  void paralysisCostsThreeTicksAPoint(Stage stage) {
    afflictions.paralyse(body, 10);

    assertThat(stage.runUntil(() -> !body.is(Flag.PARALYZED))).isBetween(27, 31);
  }

  @Test
  void depletionStaysUntilCured(Stage stage) {
    int strength = ring.get(IntField.STR);
    afflictions.deplete(body, IntField.STR);
    stage.tick(1000);
    assertThat(ring.get(IntField.STR)).isEqualTo(strength - 1);

    assertThat(afflictions.cure(body, Ailment.DEPLETION)).isTrue();
    assertThat(ring.get(IntField.STR)).isEqualTo(strength);
  }

  @Test
  void aMonstersFiguresFollowItsGearAndKeepTheMapsChanges(Stage stage) {
    GameObject orc = stage.create("orc", "dam 7", "ac 3", "speed -0.3", "resist_fire 50");
    Values before = orc.values().copy();
    orc.inventory().add(stage.create("sword", "applied 1", "dam 50", "resist_fire 50"));
    afflictions.slow(orc, 3);
    assertThat(orc.get(IntField.DAM)).isEqualTo(21);
    assertThat(orc.get(IntField.RESIST_FIRE)).isEqualTo(75);
    assertThat(orc.speed()).isCloseTo(0.2, within(1e-9));

    GameObject reloaded = stage.core().objects.create(orc.snapshotAlone());
    ring.rules().figures.refresh(reloaded);

    assertThat(reloaded.values()).isEqualTo(before);
  }

  @Test
  void aDiseaseSpreadsRunsItsCourseAndLeavesImmunity(Stage stage) {
    GameObject flu = stage.create("flu", "wc 200", "dam 1");
    GameObject neighbour = ring.dummy(2);
    GameObject undead = ring.dummy(1, "undead 1");
    int strength = ring.get(IntField.STR);

    assertThat(ring.rules().diseases.infect(body, flu)).isTrue();
    stage.runUntil(() -> ring.get(IntField.STR) == strength - 1);
    stage.runUntil(() -> body.inventory().find(ObjectType.DISEASE) == null);

    assertThat(ring.get(IntField.STR)).isEqualTo(strength);
    assertThat(ring.rules().diseases.infect(body, flu)).isFalse();
    assertThat(neighbour.get(IntField.HP)).isLessThan(1000);
    assertThat(undead.get(IntField.HP)).isEqualTo(1000);
  }

  @Test
  void aForceWarnsAndExpires(Stage stage) {
    ring.hero()
        .give(
            "force",
            "name ward",
            "applied 1",
            "speed 1",
            "duration 10",
            "resist_cold 40",
            "spell_expiry_warn_1 5");
    stage.tick();
    assertThat(ring.get(IntField.RESIST_COLD)).isEqualTo(40);

    assertThat(stage.runUntil(() -> ring.get(IntField.RESIST_COLD) == 0)).isBetween(9, 21);
    assertThat(ring.hero().heard()).contains("Your ward is wearing thin.");
  }

  @Test
  void thingsAreUsedUpOrChange(Stage stage) {
    GameObject candle =
        ring.hero()
            .give(
                "ruby",
                "name candle",
                "speed 1",
                "food 3",
                "is_used_up 1",
                "used_up_message gutters out");
    ring.hero().give("lantern_lit", "food 2");

    stage.runUntil(() -> Ring.count(body.inventory(), "lantern") == 1);

    assertThat(candle.isDestroyed()).isTrue();
    assertThat(Ring.count(body.inventory(), "lantern_lit")).isZero();
    assertThat(ring.hero().heard()).contains("The candle gutters out.");
  }

  @Test
  void invisibilityRunsOutAndHidingEndsWithABlow(Stage stage) {
    body.set(IntField.INVISIBLE, 50);
    assertThat(stage.runUntil(() -> !body.isInvisible())).isBetween(50, 53);

    Invisibility.hide(body, 500);
    ring.dummy(1);
    ring.hero().type("east");
    assertThat(body.isInvisible()).isFalse();
  }

  @Test
  void poisonSendsTheThreeTextsThatJxclientMatches(Stage stage) {
    afflictions.poison(body, stage.create("ruby"), 1);
    stage.runUntil(() -> Ailment.POISON.in(body) == null);
    afflictions.poison(body, stage.create("ruby"), 1);
    afflictions.cure(body, Ailment.POISON);

    assertThat(ring.hero().heard().lines())
        .containsSubsequence(
            "You feel very sick...", "You feel much better now.", "Your body feels cleansed");
  }

  @Test
  void depletionAndItsCureNameTheStats() {
    ring.hero().notices().clear();

    afflictions.deplete(body, IntField.STR);
    afflictions.deplete(body, IntField.POW);
    afflictions.cure(body, Ailment.DEPLETION);

    assertThat(ring.tones()).containsExactly("0/11/10", "0/11/10", "0/11/8");
    assertThat(ring.hero().heard()).endsWith("strength, power.");
  }

  @Test
  void aForceThatRunsOutTellsWhatIsLost(Stage stage) {
    GameObject ward =
        ring.hero().give("force", "applied 1", "speed 1", "duration 3", "resist_cold 40");
    ring.hero().notices().clear();

    stage.runUntil(ward::isDestroyed);

    assertThat(ring.tones()).containsExactly("5/11/4");
  }

  @Test
  void aDiseaseStartsInRedAndRunsOutSilently(Stage stage) {
    ring.hero().notices().clear();

    ring.rules().diseases.infect(body, stage.create("flu", "dam 1"));
    stage.runUntil(() -> body.inventory().find(ObjectType.DISEASE) == null);

    assertThat(ring.tones()).containsOnly("3/11/7");
  }

  @Test
  void undeathLendsTheRaceUndead(Stage stage) {
    GameObject curse = ring.hero().give("force", "applied 1", "speed 0", "undead 1");
    stage.tick();
    assertThat(body.get(TextField.RACE)).isEqualTo("undead");

    afflictions.end(curse);
    assertThat(body.get(TextField.RACE)).isEqualTo("human");
  }

  @Test
  void thingsKeepLongerInAnIceCube(Stage stage) {
    GameObject cube = ring.put(1, "icecube", "speed 0");
    GameObject flower =
        cube.inventory().add(stage.create("ruby", "speed 1", "food 10", "is_used_up 1"));

    assertThat(stage.runUntil(flower::isDestroyed)).isBetween(110, 115);
  }
}
