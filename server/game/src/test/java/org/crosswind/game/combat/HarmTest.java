package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.content.fields.AttackType.ACID;
import static org.crosswind.content.fields.AttackType.CANCELLATION;
import static org.crosswind.content.fields.AttackType.COLD;
import static org.crosswind.content.fields.AttackType.DEATH;
import static org.crosswind.content.fields.AttackType.DRAIN;
import static org.crosswind.content.fields.AttackType.FIRE;
import static org.crosswind.content.fields.AttackType.HOLYWORD;
import static org.crosswind.content.fields.AttackType.MAGIC;
import static org.crosswind.content.fields.AttackType.PHYSICAL;
import static org.crosswind.content.fields.AttackType.TURN_UNDEAD;

import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.engine.Stoppable;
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
class HarmTest {
  private Ring ring;

  @BeforeEach
  void enter(Stage stage) {
    ring = Ring.on(stage);
  }

  @ParameterizedTest
  @CsvSource({"0, 40", "25, 30", "100, 0", "-100, 80"})
  void resistanceScalesDamage(int resistance, int damage) {
    GameObject dummy = ring.dummy(1, "resist_fire " + resistance);

    assertThat(ring.harm(dummy, 40, FIRE)).isEqualTo(damage);
    assertThat(dummy.get(IntField.HP)).isEqualTo(1000 - damage);
  }

  @Test
  void theTypeThatHurtsMostCounts() {
    assertThat(ring.harm(ring.dummy(1, "resist_fire 90", "resist_cold 50"), 40, FIRE, COLD))
        .isEqualTo(20);
  }

  @Test
  void magicIsResistedFirstAndASaveHalvesIt() {
    GameObject dummy = ring.dummy(1, "resist_magic 50", "resist_fire 50", "level 10");

    assertThat(IntStream.range(0, 50).map(i -> ring.harm(dummy, 40, FIRE, MAGIC)))
        .containsOnly(5, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "goblin | goblin | 30",
        "goblin | orc,goblin | 30",
        "troll,goblin | goblin | 10",
        "troll,goblin | troll,goblin | 30"
      })
  void slayingTriplesOnlyIfTheRaceHoldsAllOfIt(
      String slaying, String race, int damage, Stage stage) {
    GameObject sword = stage.create("sword", "slaying " + slaying);
    assertThat(ring.rules().harm.deal(ring.dummy(1, "race " + race), sword, 10, PHYSICAL))
        .isEqualTo(damage);
  }

  @Test
  void holyWordAndTurningTouchOnlyTheUndead() {
    assertThat(ring.harm(ring.dummy(1), 10, HOLYWORD) + ring.harm(ring.dummy(2), 10, TURN_UNDEAD))
        .isZero();
    assertThat(ring.harm(ring.dummy(3, "undead 1"), 10, HOLYWORD)).isEqualTo(10);
  }

  @Test
  void deathIsAllOrNothing(Stage stage) {
    GameObject curse = stage.create("ruby", "level 30");
    GameObject weak = ring.dummy(1);

    assertThat(ring.rules().harm.deal(ring.dummy(2, "level 50"), curse, 5, DEATH)).isZero();
    assertThat(ring.rules().harm.deal(ring.dummy(3, "undead 1"), curse, 5, DEATH)).isZero();
    ring.rules().harm.deal(weak, curse, 5, DEATH);
    assertThat(weak.isDestroyed()).isTrue();
  }

  @Test
  void drainMovesExperience() {
    GameObject dummy = ring.dummy(1, "exp 5000");

    ring.rules().harm.deal(dummy, ring.hero().body(), 10, DRAIN);

    assertThat(dummy.get(LongField.EXP)).isEqualTo(4900);
    assertThat(ring.experience()).isEqualTo(49);
  }

  @Test
  void acidEatsIronDownToMinusFive() {
    GameObject sword = ring.stripped().equip("sword");
    for (int i = 0; i < 200; i++) {
      ring.hero().body().set(IntField.HP, 30);
      ring.harm(ring.hero().body(), 20, ACID);
    }

    assertThat(sword.get(IntField.MAGIC)).isEqualTo(-5);
  }

  @Test
  void cancellationStripsMagic() {
    GameObject sword = ring.stripped().equip("sword", "magic 2");

    ring.repeatUntil(
        () -> sword.get(IntField.MAGIC) == 0, () -> ring.harm(ring.hero().body(), 5, CANCELLATION));

    assertThat(sword.holder()).isSameAs(ring.hero().body());
  }

  @Test
  void someCannotBeHarmed(Stage stage) {
    assertThat(ring.harm(ring.dummy(1, "no_damage 1"), 10, PHYSICAL)).isZero();
    assertThat(ring.harm(ring.hero().dungeonMaster().body(), 10, PHYSICAL)).isZero();
    stage.core().events.on(Harm.Attacked.class, Stoppable::stop);
    assertThat(ring.harm(ring.dummy(2), 10, PHYSICAL)).isZero();
  }

  @Test
  void hugeDamageDoesNotWrapRound() {
    GameObject dummy = ring.dummy(1, "resist_fire -100");

    assertThat(ring.harm(dummy, Integer.MAX_VALUE, FIRE)).isEqualTo(1001);
  }

  @Test
  @Stock
  void fireBurnsWhatLiesAboutAndLightsTorches(Stage stage) {
    GameObject flame = stage.create("ruby", "dam 20");
    GameObject robe = ring.put(1, "robe");
    ring.put(2, "torch_unlit");

    ring.repeatUntil(
        robe::isDestroyed, () -> ring.rules().blasts.hit(ring.at(1), flame, FIRE.bit()));
    ring.repeatUntil(
        () -> Ring.count(ring.at(2), "torch_1") == 1,
        () -> ring.rules().blasts.hit(ring.at(2), flame, FIRE.bit()));

    assertThat(Ring.count(ring.at(1), "burnout")).isOne();
    stage.runUntil(() -> Ring.count(ring.at(1), "burnout") == 0);
  }

  @Test
  void coldFreezesThingsIntoACubeThatFireThaws(Stage stage) {
    GameObject blast = stage.create("ruby", "dam 1");
    GameObject sword = ring.put(1, "sword");

    ring.repeatUntil(
        () -> sword.holder() != null, () -> ring.rules().blasts.hit(ring.at(1), blast, COLD.bit()));
    assertThat(sword.holder().archetype().id()).isEqualTo("icecube");

    ring.repeatUntil(
        () -> sword.holder() == null,
        () -> ring.rules().blasts.hit(ring.at(1), blast, 30, FIRE.bit(), true));
    assertThat(sword.square()).isSameAs(ring.at(1));
  }

  @Test
  void aLargeCreatureTakesAShareOfAnAreaAttack(Stage stage) {
    GameObject giant = ring.put(2, "giant", "speed 0", "hp 500", "resist_fire 0");

    ring.rules().blasts.hit(ring.at(2), stage.create("ruby"), 40, FIRE.bit(), false);

    assertThat(giant.get(IntField.HP))
        .isEqualTo(500 - 40 / (1 + giant.parts().size()))
        .isGreaterThan(460);
  }

  @Test
  void aMonsterWithNoSpeedCanBeBlinded() {
    GameObject dummy = ring.dummy(1);

    IntStream.range(0, 40).forEach(i -> ring.harm(dummy, 5, AttackType.BLIND));

    assertThat(dummy.is(Flag.IS_BLIND)).isTrue();
  }
}
