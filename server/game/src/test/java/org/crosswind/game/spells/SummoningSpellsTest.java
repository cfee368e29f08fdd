package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The kinds of spell that bring a creature. The caster has level 21. */
@Staged
@Bundled
class SummoningSpellsTest {
  private static final String SERVANT =
      "Object servant\nmonster 1\nalive 1\nhp 30\nmaxhp 30\nwc 12\ndam 2\nspeed 0.01\nexp 50\nend\n";

  private Wizard wizard;

  @BeforeEach
  void enter(Stage stage) {
    wizard =
        Wizard.inHall(
            stage
                .content("arc", SERVANT)
                .config("settings", "not_permadeth false\nresurrection true\n"),
            21);
  }

  @Test
  void aGolemGainsTheSpellsDurationInHitPointsAndItsDamage() {
    wizard.cast(
        SpellKind.SUMMON_GOLEM,
        "other_arch servant",
        "duration 20",
        "duration_modifier 2",
        "dam 9",
        "dam_modifier 5",
        "attacktype 4");
    GameObject golem = Golems.of(wizard.actor().player());

    assertThat(Stream.of(IntField.MAXHP, IntField.DAM, IntField.ATTACKTYPE))
        .map(golem::get)
        .containsExactly(30 + 20 + 10, 9 + 4, 4);
    assertThat(golem.get(LongField.EXP)).isZero();
    assertThat(wizard.actor().player().range()).isEqualTo("Range: golem (servant)");
  }

  @Test
  void anAnimatedWeaponFightsByTheWeaponsDamageAndBonus() {
    GameObject swords = wizard.actor().give("sword", "nrof 2", "magic 2");
    wizard.actor().player().setMarked(swords);

    wizard.cast(SpellKind.ANIMATE_WEAPON, "other_arch servant", "duration 20", "dam 4");
    GameObject golem = Golems.of(wizard.actor().player());

    assertThat(golem.name()).isEqualTo("animated sword");
    assertThat(Stream.of(IntField.MAXHP, IntField.DAM, IntField.WC))
        .map(golem::get)
        .containsExactly(30 + 20 + 8 * 2, 4 + 6 + 2, 12 - 2);
    assertThat(wizard.actor().carried("sword")).isOne();
  }

  @Test
  void aSummonerGetsTheBestPetThatTheirLevelAllows() {
    wizard.cast(SpellKind.SUMMON_MONSTER, "randomitems pets");

    assertThat(Pets.of(wizard.body())).map(GameObject::name).containsExactly("wolf");
  }

  @Test
  void aSpellWithTheFlagMonsterSummonsEnemiesAndOneMoreForEachDam() {
    wizard.cast(SpellKind.SUMMON_MONSTER, "other_arch servant", "monster 1", "dam 2");

    assertThat(wizard.onMap("servant")).hasSize(3).noneMatch(servant -> servant.is(Flag.FRIENDLY));
  }

  /** The spell's exp is the share of experience that is lost, and its Con what is lost of that. */
  @Test
  void theRaisedComeBackThePoorer(Stage stage) {
    Actor bea = stage.newPlayer();
    stage.core().travel.arrive(bea.player(), wizard.at(1, 0));
    stage.core().experience.adjust(bea.player(), bea.body(), 10_000);
    stage.tick(Checkpoints.INTERVAL);
    stage.game().combat.playerDeath.kill(bea.player(), "a test");
    stage.tick(3);

    wizard.cast(SpellKind.RAISE_DEAD, "exp 4", "Con 3");
    stage.tick(2);
    assertThat(wizard.actor().heard()).contains("Bea lives again.");
    Actor risen = stage.resume("Bea");
    stage.tick(2);

    assertThat(risen.body().get(LongField.EXP)).isEqualTo(7500);
    assertThat(risen.body().get(IntField.CON)).isEqualTo(14 - 3);
    assertThat(wizard.at(1, 0).find(ObjectType.CORPSE)).isNull();
  }
}
