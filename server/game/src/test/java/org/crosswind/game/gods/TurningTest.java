package org.crosswind.game.gods;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a priest's god changes about turn undead and holy word. Sol hates the undead, and Nox
 * favours them.
 */
@Staged
@Bundled
class TurningTest {
  private static final String GODS =
      "Object Sol\ntype 50\nrace human\nslaying undead\nend\nObject Nox\ntype 50\nrace undead\nslaying human\nend\n";

  /** The priest has level 20, and no bonus from wisdom. */
  private static GameObject zombieAfter(Stage stage, String god, AttackType type, int level) {
    Ring ring = Ring.on(stage.content("arc", GODS));
    GameObject priest = ring.hero().body();
    GameObject zombie = ring.dummy(1, "undead 1", "race undead", "level " + level);
    ring.hero().give("skill_praying", "can_use_skill 1", "title " + god);
    stage
        .core()
        .experience
        .adjust(ring.hero().player(), priest, stage.core().config.experience().needed(20));
    GameObject prayer =
        stage.create(
            "spell_blank", "subtype 7", "other_arch flames", "dam 5", "attacktype " + type.bit());

    assertThat(stage.game().magic.workings.run(new Cast(priest, priest, prayer, Direction.EAST)))
        .isTrue();
    stage.tick(10);
    return zombie;
  }

  @ParameterizedTest
  @CsvSource({"Sol, 19, true", "Sol, 20, false", "Nox, 9, true", "Nox, 10, false"})
  void theLevelOfTheUndeadCountsDoubleUnlessTheGodHatesThem(
      String god, int level, boolean flees, Stage stage) {
    assertThat(zombieAfter(stage, god, AttackType.TURN_UNDEAD, level).is(Flag.SCARED))
        .isEqualTo(flees);
  }

  @ParameterizedTest
  @CsvSource({"Sol, true", "Nox, false"})
  void aHolyWordSparesTheUndeadOfItsOwnGod(String god, boolean hurts, Stage stage) {
    assertThat(zombieAfter(stage, god, AttackType.HOLYWORD, 1).get(IntField.HP) < 1000)
        .isEqualTo(hurts);
  }
}
