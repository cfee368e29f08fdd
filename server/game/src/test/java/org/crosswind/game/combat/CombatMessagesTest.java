package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The message types, sounds and odds of messages that clients route by. */
@Staged
@Bundled
class CombatMessagesTest {
  private Ring ring;
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    ring = Ring.on(stage).stripped();
    hero = ring.hero();
    hero.player().setHearsSounds(true);
    stage.core().sounds.regroup();
    hero.notices().clear();
  }

  /** A cone is subtype 7 and a bolt 4. The odds are 1 in 6, 36, 13 and 37. */
  @ParameterizedTest
  @CsvSource({"4, FIRE, 1, 600", "4, MAGIC, 1, 100", "7, FIRE, 1, 277", "7, FIRE, 2, 97"})
  void aSpellsHitIsMentionedAndHeardNowAndThen(
      int subtype, AttackType type, int overlapping, int expected) {
    GameObject dummy = ring.dummy(2, "hp 30000");
    List<GameObject> effects =
        IntStream.range(0, overlapping)
            .mapToObj(i -> ring.put(2, "prop", "type 102", "subtype " + subtype))
            .toList();
    Owners.set(effects.get(0), hero.body());

    int mentions = 0;
    for (int i = 0; i < 3600; i++) {
      ring.rules().harm.deal(dummy, effects.get(0), 2, type);
      if (!hero.notices().isEmpty()) {
        assertThat(ring.tones()).containsExactly("0/14/2");
        assertThat(ring.sounds()).containsExactly("hit:human");
        hero.notices().clear();
        mentions++;
      }
    }

    assertThat(mentions).isBetween(expected * 3 / 4, expected * 5 / 4);
  }

  @Test
  void aCasterIsToldOfBeingHitByTheOwnSpell() {
    GameObject fire = ring.put(0, "prop", "type 102", "subtype 4");
    Owners.set(fire, hero.body());

    IntStream.range(0, 60)
        .forEach(i -> ring.rules().harm.deal(hero.body(), fire, 0, AttackType.FIRE));

    assertThat(ring.tones()).containsOnly("0/19/2", "0/14/2");
  }

  @Test
  void aShotSoundsByItsArrow() {
    ring.equip("bow");
    hero.give("arrow");

    hero.act(() -> ring.rules().ranges.fire(hero.player(), Direction.EAST));

    assertThat(ring.sounds()).contains("fire:arrow").doesNotContain("fire:bow");
  }

  @Test
  void aChangeOfSkillIsToldOnce(Stage stage) {
    GameObject first = hero.give("prop", "name boxing", "type 43", "wc 1");
    GameObject second = hero.give("prop", "name fencing", "type 43");

    Stream.of(first, first, second).forEach(skill -> Skills.switchTo(hero.body(), skill));

    assertThat(ring.tones()).containsExactly("0/13/3", "0/11/9", "0/13/2", "0/11/10", "0/13/3");
    assertThat(hero.heard()).endsWith("Readied skill: fencing.");
  }

  @ParameterizedTest
  @CsvSource({"100, 0/14/1", "-100, 0/14/9"})
  void firingAnUnarmedSkillTellsOfTheHitOrTheMiss(int ac, String tone) {
    ring.dummy(1, "ac " + ac);

    hero.act(
        () ->
            ring.rules()
                .brawling
                .attackWith(hero.player(), ring.skill("punching"), Direction.EAST));

    assertThat(ring.tones()).last().isEqualTo(tone);
  }

  @Test
  void acidIsToldInRed() {
    GameObject sword = ring.equip("sword");

    ring.repeatUntil(
        () -> sword.get(IntField.MAGIC) < 0,
        () -> {
          hero.body().set(IntField.HP, 30);
          ring.harm(hero.body(), 20, AttackType.ACID);
        });

    assertThat(ring.tones()).last().isEqualTo("3/19/2");
  }

  @Test
  void aDeathIsAnnouncedInBlackAndNamesTheWeapon(Stage stage) {
    Actor rival = ring.rival();
    rival.type("peaceful");
    GameObject dart = stage.create("ruby", "name dart");
    Owners.set(dart, rival.body());
    hero.notices().clear();

    ring.rules().deaths.slay(hero.body(), dart);

    assertThat(ring.tones()).containsExactly("0/8/3", "0/19/5", "0/11/10");
    assertThat(hero.heard()).contains("Ada was killed by the player Bea (hostile), with dart.");
  }

  @Test
  void aFailedPushIsToldOnlyToThePushed() {
    Actor rival = ring.rival();
    rival.body().set(IntField.STR, 100);
    hero.notices().clear();
    rival.notices().clear();

    hero.walk(Direction.EAST);

    assertThat(ring.tones()).isEmpty();
    assertThat(Ring.tonesOf(rival)).containsExactly("0/19/6");
  }

  @ParameterizedTest
  @CsvSource({
    "wimpy 5, 0/10/7",
    "wimpy 500, 0/10/7",
    "unarmed_skill, 0/10/7",
    "peaceful, 0/10/7",
    "brace, 0/10/0",
    "showpets, 0/10/0",
    "killpets, 0/10/0",
    "rotateshoottype, 0/10/11",
    "fix_me, ''"
  })
  void commandsAnswerInTheirOwnTypes(String line, String tone) {
    hero.type(line);

    assertThat(String.join(" ", ring.tones())).isEqualTo(tone);
  }

  @Test
  void statisticsTellsTheTimePlayed(Stage stage) {
    stage.tick(2600);

    assertThat(hero.type("statistics")).containsPattern("0 h 5 min \\(26\\d\\d ticks\\)");
  }
}
