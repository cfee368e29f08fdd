package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What each attack type does. {@link HarmTest} has magic, death, drain, acid and cancellation. */
@Staged
@Bundled
class AttackTypesTest {
  private Stage stage;
  private Ring ring;

  @BeforeEach
  void enter(Stage given) {
    stage = given;
    ring = Ring.on(stage).stripped();
  }

  /** Only a monster that moves can be afflicted. */
  private GameObject victim(int east, String... fields) {
    GameObject victim = ring.dummy(east, fields);
    victim.set(RealField.SPEED, 0.3);
    return victim;
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "PHYSICAL",
        "FIRE",
        "ELECTRICITY",
        "COLD",
        "ACID",
        "WEAPONMAGIC",
        "GHOSTHIT",
        "GODPOWER"
      })
  void aPlainTypeDoesWhatItsOwnResistanceLeaves(AttackType type) {
    GameObject resistant = ring.dummy(1);
    resistant.set(type.resistance(), 25);
    GameObject otherwiseImmune = ring.dummy(2);
    AttackType.ALL.forEach(
        other -> otherwiseImmune.set(other.resistance(), other == type ? 0 : 100));

    assertThat(ring.harm(resistant, 40, type)).isEqualTo(30);
    assertThat(ring.harm(otherwiseImmune, 40, type)).isEqualTo(40);
  }

  @Test
  void nothingResistsInternalDamage() {
    GameObject immune = ring.dummy(1);
    AttackType.ALL.forEach(type -> immune.set(type.resistance(), 100));

    assertThat(ring.harm(immune, 40, AttackType.INTERNAL)).isEqualTo(40);
  }

  @Test
  void aCounterspellDoesNotHurt() {
    assertThat(ring.harm(ring.dummy(1), 40, AttackType.COUNTERSPELL)).isZero();
  }

  private static boolean suffers(GameObject victim, AttackType type) {
    return switch (type) {
      case CONFUSION -> victim.is(Flag.CONFUSED);
      case POISON -> Ailment.POISON.in(victim) != null;
      case SLOW -> victim.speed() < 0.3;
      case PARALYZE -> victim.is(Flag.PARALYZED);
      case FEAR -> victim.is(Flag.SCARED);
      case DEPLETE -> Ailment.DEPLETION.in(victim) != null;
      default -> victim.is(Flag.IS_BLIND);
    };
  }

  /** One attack in three, or in six, forces a save, which at level 1 fails 17 times in 20. */
  @ParameterizedTest
  @CsvSource({
    "CONFUSION, 3",
    "POISON, 3",
    "SLOW, 6",
    "PARALYZE, 3",
    "FEAR, 3",
    "DEPLETE, 3",
    "BLIND, 3"
  })
  void anAfflictionDoesNoDamageAndTakesHoldByChanceButNeverOfTheImmune(AttackType type, int odds) {
    int afflicted = 0;
    GameObject immune = victim(2);
    immune.set(type.resistance(), 100);

    for (int i = 0; i < 1000; i++) {
      GameObject victim = victim(1);
      assertThat(ring.harm(victim, 5, type) + ring.harm(immune, 5, type)).isZero();
      afflicted += suffers(victim, type) ? 1 : 0;
      victim.destroy();
    }

    assertThat(afflicted / 1000.0).isCloseTo(0.85 / odds, within(0.04));
    assertThat(suffers(immune, type)).isFalse();
  }

  @Test
  void turningScaresOnlyTheUndeadWhoAreWeakerThanThePriest() {
    GameObject priest = stage.create("orc", "level 20", "Wis 10");
    var victims =
        List.of(
            ring.dummy(1, "undead 1", "level 5"),
            ring.dummy(2, "undead 1", "level 15"),
            ring.dummy(3));

    assertThat(victims)
        .map(victim -> ring.rules().harm.deal(victim, priest, 8, AttackType.TURN_UNDEAD))
        .containsExactly(8, 8, 0);
    assertThat(victims).map(victim -> victim.is(Flag.SCARED)).containsExactly(true, false, false);
  }

  @Test
  void lifeStealingMovesAThirtiethFromTheLiving() {
    GameObject thief = ring.dummy(1, "hp 10");

    assertThat(List.of(ring.dummy(2), ring.dummy(3, "resist_drain 50"), ring.dummy(4, "undead 1")))
        .map(victim -> ring.rules().harm.deal(victim, thief, 120, AttackType.LIFE_STEALING))
        .containsExactly(4, 2, 0);
    assertThat(thief.get(IntField.HP)).isEqualTo(16);
  }

  @Test
  void chaosIsADifferentTypeFromOneBlowToTheNext() {
    GameObject dummy = ring.dummy(1, "hp 30000", "resist_fire 50");
    GameObject chaos = stage.create("prop");
    var wounds = new HashSet<Integer>();

    for (int i = 0; i < 200; i++) {
      int before = dummy.get(IntField.HP);
      ring.rules().blasts.hit(ring.at(1), chaos, 40, AttackType.CHAOS.bit(), true);
      wounds.add(before - dummy.get(IntField.HP));
    }

    assertThat(wounds).contains(0, 20, 40);
  }

  @Test
  void aBlowPassesOnADiseaseThatTheAttackerHas() {
    GameObject carrier = ring.dummy(1, Sketch.thing("flu", "wc 127"));
    GameObject burnt = ring.dummy(2);
    GameObject struck = ring.dummy(3);

    ring.rules().harm.deal(burnt, carrier, 1, AttackType.FIRE);
    ring.rules().harm.deal(struck, carrier, 1, AttackType.PHYSICAL);

    assertThat(burnt.contents()).isEmpty();
    assertThat(struck.contents()).map(GameObject::name).containsExactly("flu");
  }

  @Test
  void fireBurnsPaperAndLightsWhatCanBeLit() {
    GameObject flame = stage.create("prop", "dam 20");
    GameObject book = ring.put(1, "book");
    ring.put(2, "prop", "material 16", "is_lightable 1", "other_arch campfire");

    ring.repeatUntil(
        book::isDestroyed, () -> ring.rules().blasts.hit(ring.at(1), flame, AttackType.FIRE.bit()));
    ring.repeatUntil(
        () -> Ring.count(ring.at(2), "prop") == 0,
        () -> ring.rules().blasts.hit(ring.at(2), flame, AttackType.FIRE.bit()));

    assertThat(Ring.count(ring.at(1), "burnout")).isOne();
    assertThat(Ring.count(ring.at(2), "campfire")).isOne();
  }
}
