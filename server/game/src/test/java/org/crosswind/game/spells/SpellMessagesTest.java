package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The colour/type/subtype of what casting tells, and its sounds, as on the C server. */
@Staged
@Bundled
class SpellMessagesTest {
  private Wizard wizard;
  private Actor actor;

  @BeforeEach
  void enter(Stage stage) {
    wizard = Wizard.inHall(stage, 21);
    actor = wizard.actor();
    actor.player().setHearsSounds(true);
  }

  private String tonesOf(SpellKind kind, String... fields) {
    wizard.learn(
        "spell_blank",
        ObjectArrays.concat(
            new String[] {"name trial", "subtype " + kind.number()}, fields, String.class));
    return Tones.of(actor, "invoke trial");
  }

  private List<String> spellSounds() {
    return actor.notices().stream()
        .filter(Notice.Sound.class::isInstance)
        .map(Notice.Sound.class::cast)
        .filter(sound -> sound.kind() == Notice.SoundKind.SPELL)
        .map(sound -> sound.action() + ":" + sound.source())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "PROBE, skill juggling, 0/12/1",
    "PROBE, level 90, 0/12/4",
    "PROBE, sp 9000, 0/16/6",
    "PROBE, range 5, 0/16/3",
    "CHARGING, dam 5, 0/16/6",
    "ITEM_CURSE_BLESS, cursed 1, 0/16/3",
    "MAKE_MARK, other_arch rune_mark, 0/16/6",
    "RUNE, dam 1, 0/16/6",
    "HEALING, dam 5, 0/16/3",
    "HEALING, attacktype 1024, ''",
    "CHANGE_MANA, dam 5, 0/16/8",
    "CHANGE_MAP_LIGHT, dam 1, 0/18/0",
    "CREATE_FOOD, food 900, ''",
    "AURA, other_arch aura, ''"
  })
  void aSpellAnswersInItsOwnType(SpellKind kind, String field, String tones) {
    wizard.body().set(IntField.HP, wizard.body().get(IntField.MAXHP));
    wizard.body().set(IntField.SP, 9);
    assertThat(tonesOf(kind, field)).isEqualTo(tones);
  }

  @Test
  void healingAndProbingHaveTypesOfTheirOwn() {
    wizard.body().set(IntField.HP, 1);
    wizard.monster(2, 0);
    wizard.learn("probe");

    assertThat(tonesOf(SpellKind.HEALING, "dam 5")).isEqualTo("0/16/1");
    assertThat(Tones.of(actor, "invoke probe")).isEqualTo("0/16/5 0/10/14");
  }

  @Test
  void anyPlayerMayListAndForgetSpells() {
    wizard.learn("probe");

    assertThat(Tones.of(actor, "cast")).isEqualTo("0/10/12");
    assertThat(Tones.of(actor, "forget_spell probe")).isEqualTo("2/13/5");
    assertThat(SpellLore.known(wizard.body(), "probe")).isNull();
  }

  @Test
  void aCarriedScrollMakesNoSpellSound() {
    actor.give("prop", "name slip", "type 111", "level 1", Sketch.thing("spell_magic_bullet"));
    actor.apply("slip");
    assertThat(actor.carried("slip")).isZero();
    assertThat(spellSounds()).isEmpty();

    wizard.invoke("probe");
    assertThat(spellSounds())
        .containsExactly("learn:probe", "probe:" + wizard.body().get(TextField.RACE));
  }

  @Test
  void aScrollIsKeptWhereMagicIsBlocked() {
    wizard.put(0, 0, "prop", "no_magic 1");
    actor.give("prop", "name slip", "type 111", "level 1", Sketch.thing("spell_magic_bullet"));

    assertThat(Tones.during(actor, () -> actor.apply("slip"))).isEqualTo("0/13/1");
    assertThat(actor.carried("slip")).isOne();
  }

  @Test
  void anAuraWarnsTwiceBeforeItEnds() {
    wizard.cast(SpellKind.AURA, "other_arch aura", "duration 50");

    GameObject aura = wizard.body().inventory().find(ObjectType.SPELL_EFFECT);
    assertThat(Tones.during(actor, () -> wizard.stage().runUntil(aura::isDestroyed)))
        .isEqualTo("2/16/9");
    assertThat(actor.heard()).containsSubsequence("wearing thin", "all but gone");
  }
}
