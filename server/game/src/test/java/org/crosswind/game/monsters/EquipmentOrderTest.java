package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.mechanisms.Machinery;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules in which the order of a monster's inventory decides. */
@Staged
class EquipmentOrderTest {
  private static final String MAUL =
      Sketch.thing("prop", "name maul", "type 15", "dam 9", "body_arm -2");
  private static final String SHIELD =
      Sketch.thing("prop", "name shield", "type 33", "ac 2", "body_arm -1");

  @BeforeEach
  void furnish(Stage stage) {
    Den.furnish(stage);
  }

  private static GameObject armed(Stage stage, Actor hero, int x, String... more) {
    Stream<String> fields =
        Stream.of("stand_still 1", "dam 10", "can_use_weapon 1", "can_use_shield 1", "body_arm 2");
    return Den.put(
        stage,
        hero.map(),
        x,
        0,
        "beast",
        Stream.concat(fields, Stream.of(more)).toArray(String[]::new));
  }

  private static String skill(String name, SkillKind kind) {
    return Sketch.thing(
        "prop",
        "name " + name,
        "skill " + name,
        "type 43",
        "subtype " + kind.ordinal(),
        "can_use_skill 1",
        "dam 1");
  }

  @ParameterizedTest
  @CsvSource({"true, 10, 28", "false, 19, 30"})
  void ofAShieldAndATwoHandedWeaponTheOlderIsHeld(
      boolean shieldFirst, int dam, int ac, Stage stage) {
    GameObject beast =
        armed(
            stage,
            Den.enter(stage.map("@..")),
            2,
            shieldFirst ? SHIELD : MAUL,
            shieldFirst ? MAUL : SHIELD);

    stage.tick(4);

    assertThat(List.of(beast.get(IntField.DAM), beast.get(IntField.AC))).containsExactly(dam, ac);
  }

  @Test
  void aCursedWeaponIsSwappedForABetterOneWhoseSkillAddsNothing(Stage stage) {
    GameObject beast =
        armed(
            stage,
            Den.enter(stage.map("@..")),
            2,
            skill("mauling", SkillKind.TWO_HANDED_WEAPON),
            Sketch.thing("prop", "type 15", "dam 9", "body_arm -1", "skill mauling"),
            Sketch.thing("prop", "type 15", "dam 2", "body_arm -1", "cursed 1"));

    stage.tick(4);

    assertThat(beast.get(IntField.DAM)).isEqualTo(19);
  }

  @Test
  void onlyTheTwoNewestSkillsAreUsedAndByTurns(Stage stage) {
    var used = new ArrayList<String>();
    stage
        .core()
        .events
        .handle(SkillUser.BY_MONSTER, (user, skill, direction) -> used.add(skill.name()));
    armed(
        stage,
        Den.enter(stage.map("@..")),
        2,
        skill("old", SkillKind.HIDING),
        skill("newer", SkillKind.JUMPING),
        skill("newest", SkillKind.STEALING));

    stage.runUntil(() -> used.size() == 4);

    assertThat(used).containsExactly("newest", "newer", "newest", "newer");
  }

  @Test
  void anUnarmedSkillCostsTheWeaponAndAddsABlow(Stage stage) {
    var strikers = Den.strikers(stage);
    GameObject beast =
        armed(stage, Den.enter(stage.map("@.")), 1, MAUL, skill("punching", SkillKind.PUNCHING));

    stage.tick(600);

    assertThat(beast.get(IntField.DAM)).isEqualTo(10);
    assertThat(strikers.size()).isBetween(370, 430);
  }

  @Test
  void aRodPaysTheCostAtItsOwnLevel(Stage stage) {
    var cast = Machinery.recordSpells(stage);
    String bolt =
        Sketch.thing("prop", "type 101", "subtype 4", "range 8", "sp 5", "maxsp 10", "level 1");
    GameObject beast =
        armed(
            stage,
            Den.enter(stage.map("@..")),
            2,
            "can_use_range 1",
            Sketch.thing("prop", "type 3", "hp 100", "level 21", bolt));

    stage.runUntil(() -> !cast.isEmpty());

    assertThat(beast.firstItem().get(IntField.HP)).isEqualTo(85);
  }
}
