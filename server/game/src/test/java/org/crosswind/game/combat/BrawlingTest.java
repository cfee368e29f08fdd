package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosswind.world.Direction.EAST;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
class BrawlingTest {
  @Test
  void aKillGivesLootAndExperienceInTheWeaponsSkill(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    ring.equip("sword");
    GameObject kobold =
        ring.dummy(
            1, "hp 0", "exp 100", Sketch.thing("ruby"), Sketch.thing("dagger", "startequip 1"));

    assertThat(ring.hero().type("east")).contains("You kill kobold.");

    assertThat(kobold.isDestroyed()).isTrue();
    assertThat(Ring.count(ring.at(1), "ruby")).isOne();
    assertThat(Ring.count(ring.at(1), "dagger")).isZero();
    assertThat(ring.skill("melee").get(LongField.EXP)).isEqualTo(100).isEqualTo(ring.experience());
    assertThat(ring.hero().player().range()).isEqualTo("Skill: melee");
  }

  @Test
  void bareHandsUseTheBestSkillOrThePreferredOne(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    ring.hero().give("skill_karate", "can_use_skill 1", "level 1");
    ring.dummy(1);

    ring.hero().walk(EAST);
    assertThat(ring.hero().player().range()).isEqualTo("Skill: karate");

    assertThat(ring.hero().type("unarmed_skill cooking"))
        .isEqualTo("Your unarmed skills are: karate, punching.");
    ring.hero().type("unarmed_skill punch");
    ring.hero().walk(EAST);
    assertThat(ring.hero().player().range()).isEqualTo("Skill: punching");
  }

  @Test
  void weaponSpeedLimitsTheBlows(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    ring.equip("sword", "last_sp 17");
    ring.dummy(1, "hp 30000");
    var blows = new AtomicInteger();
    stage.core().events.on(Melee.Landed.class, landed -> blows.incrementAndGet());

    ring.hero().type("run 3");
    stage.tick(200);

    assertThat(blows.doubleValue())
        .isCloseTo(200 * ring.hero().body().get(RealField.WEAPON_SPEED), within(4.0))
        .isLessThan(70);
  }

  @Test
  void hitbackHurtsTheAttacker(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject dummy = ring.dummy(1, "hitback 1", "dam 5", "attacktype 4");
    int before = ring.get(IntField.HP);

    IntStream.range(0, 4).forEach(i -> ring.rules().melee.attack(ring.hero().body(), dummy));

    assertThat(ring.get(IntField.HP)).isBetween(before - 20, before - 1);
  }

  @Test
  void anAttackerThatDiesOfHitbackDealsNoBlow(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject spiky = ring.dummy(1, "hitback 1", "dam 30000", "attacktype 1");
    GameObject attacker = ring.dummy(2, "hp 0");

    assertThat(ring.rules().melee.attack(attacker, spiky)).isZero();

    assertThat(attacker.isDestroyed()).isTrue();
    assertThat(ring.rules().melee.attack(attacker, spiky) + ring.harm(attacker, 5, AttackType.FIRE))
        .isZero();
    assertThat(spiky.get(IntField.HP)).isEqualTo(1000);
  }

  @Test
  void aRemovedObjectOwnsNothingAndIsNobodysFoe(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject master = ring.dummy(1);
    GameObject pet = ring.dummy(2);
    GameObject bolt = stage.create("arrow");
    Owners.set(pet, master);
    Owners.set(bolt, pet);
    ring.rules().harm.deal(ring.hero().body(), bolt, 1, AttackType.FIRE);
    assertThat(Foes.of(ring.hero().body())).isSameAs(master);

    ring.rules().remains.destroy(master);

    assertThat(Owners.of(bolt)).isNull();
    assertThat(Foes.of(ring.hero().body())).isNull();
  }

  @Test
  void thePeacefulSpareTheHarmless(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject villager = ring.dummy(1, "unaggressive 1");
    ring.hero().type("brace");

    assertThat(ring.hero().type("east")).isEqualTo("You hold your blow.");
    ring.hero().type("peaceful");
    ring.hero().walk(EAST);

    assertThat(villager.get(IntField.HP)).isLessThan(1000);
    assertThat(villager.is(Flag.UNAGGRESSIVE)).isFalse();
  }

  @Test
  void aPeacefulPlayersStrayHarmIsSlight(Stage stage) {
    Ring ring = Ring.on(stage);

    assertThat(
            ring.rules().harm.deal(ring.rival().body(), ring.hero().body(), 100, AttackType.FIRE))
        .isEqualTo(6);
  }

  @Test
  void partyMembersNeverComeToBlows(Stage stage) {
    Ring ring = Ring.on(stage);
    Actor rival = ring.rival();
    ring.hero().type("peaceful off");
    assertThat(Brawling.wouldAttack(ring.hero().player(), rival.body())).isTrue();

    ring.hero().type("party form Us");
    rival.type("party join Us");

    assertThat(Brawling.wouldAttack(ring.hero().player(), rival.body())).isFalse();
  }

  @Test
  void aDoorCanBeBrokenDown(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject door = ring.put(1, "door", "hp 20");

    ring.hero().type("run 3");

    stage.runUntil(door::isDestroyed);
    assertThat(ring.hero().heard()).contains("door");
  }

  @Test
  void anEarthWallCrumbles(Stage stage) {
    Ring ring = Ring.on(stage);
    Square beyond = ring.at(2);
    ring.put(1, "earthwall");

    ring.repeatUntil(() -> ring.hero().square() == beyond, () -> ring.hero().walk(EAST));

    assertThat(ring.experience()).isZero();
  }

  @Test
  void theWimpyRun(Stage stage) {
    Ring ring = Ring.on(stage);
    assertThat(ring.hero().type("wimpy 101")).contains("0 to 100");
    ring.hero().type("wimpy 90");
    int x = ring.hero().square().x();

    ring.rules().harm.deal(ring.hero().body(), ring.dummy(1), 15, AttackType.FIRE);
    stage.runUntil(() -> !ring.hero().body().is(Flag.SCARED));

    assertThat(ring.hero().square().x()).isLessThan(x);
  }

  @Test
  void aToolLendsItsSkillWhileItIsHeld(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject body = ring.hero().body();
    assertThat(ring.rules().skillTools.usable(body, "lockpicking")).isNull();
    GameObject picks = ring.hero().give("lockpicks");

    GameObject skill = ring.rules().skillTools.usable(body, "lockpicking");
    assertThat(Skills.find(body, SkillKind.LOCKPICKING)).isNotNull().isSameAs(skill);

    picks.destroy();
    assertThat(Skills.find(body, "lockpicking")).isNull();
    assertThat(Skills.known(body, "lockpicking")).isSameAs(skill);
  }
}
