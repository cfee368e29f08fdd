package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Bundled
@Staged
class CastingTest {
  private static int spent(Wizard wizard, String spell) {
    wizard.refill().invoke(spell);
    return wizard.manaSpent();
  }

  @Test
  void aReadiedSpellIsFiredUntilItIsForgotten(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    var dummy = wizard.dummy(3, 0);
    wizard.learn("magic bullet");
    assertThat(wizard.actor().type("cast magic b")).isEqualTo("You ready magic bullet.");
    assertThat(wizard.actor().player().range()).isEqualTo("Range: spell (magic bullet)");
    wizard.actor().type("fire 3");
    wizard.actor().type("fire_stop");
    wizard.waitForEffects();
    assertThat(Wizard.wounds(dummy)).isPositive();

    wizard.actor().dungeonMaster().type("forget_spell magic bullet");
    assertThat(wizard.actor().player().range()).doesNotContain("bullet");
    assertThat(wizard.actor().type("prepare magic bullet"))
        .isEqualTo("You know no spell like 'magic bullet'.");
  }

  @Test
  void anUnclearNameListsTheSpellsItCouldBe(Stage stage) {
    var wizard = Wizard.inHall(stage, 1);
    List.of("magic bullet", "magic missile", "probe").forEach(wizard::learn);
    assertThat(wizard.actor().type("cast magic"))
        .contains("magic bullet", "magic missile")
        .doesNotContain("probe");
    assertThat(wizard.actor().dungeonMaster().type("learn_spell magic"))
        .contains("could be any of", "spell_magic_missile");
    wizard.actor().type("learn_special_prayer holy light");
    assertThat(SpellLore.known(wizard.body(), "holy light").is(Flag.STARTEQUIP)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"weight 0, 12", "path_attuned 2, 9", "path_repelled 2, 13", "path_denied 2, 0"})
  void pathsChangeThePrice(String field, int mana, Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    wizard.actor().give("force", "applied 1", "speed 0", field);
    stage.tick();
    assertThat(spent(wizard, "burning hands")).isEqualTo(mana);
  }

  @Test
  void aSpellNeedsItsLevelItsManaAndItsReagents(Stage stage) {
    var wizard = Wizard.inHall(stage, 1);
    assertThat(wizard.invoke("fireburst")).contains("not yet skilled enough");
    wizard.body().set(IntField.SP, 0);
    assertThat(wizard.invoke("burning hands")).contains("too little mana");

    wizard.refill().learn("spell_magic_bullet", "casting_requirements 2 ruby,apple");
    wizard.actor().give("ruby", "nrof 3");
    assertThat(wizard.invoke("magic bullet")).contains("1 apple");
    assertThat(wizard.actor().carried("ruby")).isEqualTo(3);
    wizard.actor().give("apple");
    wizard.invoke("magic bullet");
    assertThat(wizard.actor().carried("ruby")).isEqualTo(1);
    assertThat(wizard.actor().carried("apple")).isZero();
  }

  @Test
  void heavyArmourSpoilsSpellsAndMaySetTheManaLoose(Stage stage) {
    var wizard = Wizard.inHall(stage.config("settings", "spell_failure_effects true\n"), 5);
    wizard.actor().give("mail", "weight 400000", "applied 1");
    wizard.body().set(Flag.NO_DAMAGE, true);
    assertThat(wizard.invoke("magic bullet")).contains("heavy gear", "tears loose");
    assertThat(wizard.onMap("bullet")).isEmpty();
    assertThat(wizard.onMap("loose_magic")).isNotEmpty();
  }

  @Test
  void aPriestDeepInDebtIsNotHeard(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    wizard.body().set(IntField.GRACE, 0);
    assertThat(wizard.invoke("bless")).contains("though you have not earned it");
    wizard.body().set(IntField.GRACE, -50);
    assertThat(wizard.invoke("bless")).contains("too little grace to be heard");
    assertThat(Ailment.CONFUSION.in(wizard.body())).isNotNull();
  }

  @Test
  void groundStopsSpellsOrPrayersButNotPotionsOrMasters(Stage stage) {
    var wizard =
        Wizard.of(
            stage,
            stage
                .map("@u.")
                .put('@', "flagstone", "no_magic 1")
                .put('u', "flagstone", "damned 1")
                .enter(),
            10);
    assertThat(wizard.invoke("armour")).contains("smothers magic");
    assertThat(wizard.invoke("bless")).contains("blessing");
    wizard.body().set(IntField.HP, 1);
    wizard
        .actor()
        .give("prop", "type 5", "name tonic", Sketch.thing("spell_restore", "dam 999", "sp 5"));
    wizard.actor().apply("tonic");
    assertThat(wizard.body().get(IntField.HP)).isEqualTo(wizard.body().get(IntField.MAXHP));

    wizard.actor().walk(Direction.EAST);
    assertThat(wizard.invoke("bless")).contains("unholy ground");
    wizard.actor().dungeonMaster();
    assertThat(wizard.invoke("bless")).doesNotContain("unholy");
    wizard.actor().type("wizcast off");
    assertThat(wizard.invoke("bless")).contains("unholy ground");
  }

  @Test
  void aPotionWhoseSpellFailsIsKeptAndLeavesNoBottle(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    wizard
        .actor()
        .give("prop", "type 5", "name tonic", "on_use_yield ruby", Sketch.thing("spell_purge"));
    int things = wizard.body().contents().size();
    assertThat(wizard.actor().apply("tonic")).contains("nothing for that to heal", "you keep it");
    assertThat(wizard.body().contents()).hasSize(things);
    assertThat(wizard.actor().carried("tonic")).isEqualTo(1);
  }

  @Test
  void withTheCastingTimeSettingASpellComesLateAndAStepBreaksIt(Stage stage) {
    var wizard = Wizard.inHall(stage.config("settings", "casting_time true\n"), 5);
    wizard.learn("spell_armour", "casting_time 30");
    int armour = wizard.body().get(IntField.RESIST_PHYSICAL);
    wizard.invoke("armour");
    assertThat(wizard.actor().type("east")).contains("break off");
    wizard.invoke("armour");
    assertThat(stage.runUntil(() -> wizard.body().get(IntField.RESIST_PHYSICAL) > armour))
        .isBetween(28, 30);
  }

  @Test
  void confusionMayTurnAnItemIntoAFlowerForAWhile(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    wizard.actor().give("dagger");
    wizard.actor().give("force", "applied 1", "speed 0", "confused 1");
    for (int i = 0; i < 100 && wizard.actor().carried("flower") == 0; i++) {
      wizard.refill().invoke("probe");
    }
    assertThat(wizard.actor().carried("dagger")).isZero();
    stage.tick(2300);
    assertThat(wizard.actor().carried("dagger")).isEqualTo(1);
    assertThat(wizard.actor().carried("flower")).isZero();
  }

  @Test
  void aSpellOfAnUnknownKindIsNamedAndCostsNothing(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    wizard.learn("spell_probe", "subtype 99");
    assertThat(wizard.invoke("probe")).contains("probe is of kind 99");
    assertThat(wizard.manaSpent()).isZero();
  }

  @Test
  void aWandSpendsChargesAndARodRecovers(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    var actor = wizard.actor();
    var dummy = wizard.dummy(2, 0);
    Runnable zap =
        () -> actor.act(() -> stage.game().combat.ranges.fire(actor.player(), Direction.EAST));
    var wand = actor.give("wand", "food 1", "level 11", Sketch.thing("spell_magic_bullet"));
    actor.apply("wand");
    zap.run();
    zap.run();
    wizard.waitForEffects();
    assertThat(Wizard.wounds(dummy)).isEqualTo(7 + 10 / 5);
    assertThat(wand.get(IntField.FOOD)).isZero();
    assertThat(actor.heard()).contains("is spent");

    wand.destroy();
    var rod =
        actor.give("rod_light", "hp 6", "maxhp 6", "level 1", Sketch.thing("spell_burning_hands"));
    actor.apply("rod");
    zap.run();
    assertThat(rod.get(IntField.HP)).isLessThan(2);
    stage.runUntil(() -> rod.get(IntField.HP) == 6);
    assertThat(wizard.manaSpent()).isZero();
  }

  @Test
  void aBookTeachesThoseWhoAreReadyAndACursedOneDrains(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var actor = wizard.actor();
    actor.give("spellbook", "name hard", Sketch.thing("spell_probe", "level 40"));
    assertThat(actor.apply("hard")).contains("takes level 40");
    actor.give("spellbook", "name foul", "cursed 1", Sketch.thing("spell_probe"));
    assertThat(actor.apply("foul")).contains("suck the mana");
    assertThat(SpellLore.known(wizard.body(), "probe")).isNull();
    actor.give("spellbook", "name easy", Sketch.thing("spell_probe"));
    actor.apply("easy");
    assertThat(SpellLore.known(wizard.body(), "probe")).isNotNull();
    assertThat(List.of(actor.carried("hard"), actor.carried("foul"), actor.carried("easy")))
        .containsExactly(1, 0, 0);
  }

  @Test
  void aScribeWritesAScrollThatCanBeRead(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var actor = wizard.actor();
    wizard.learn("armour");
    actor.type("cast armour");
    actor.player().setMarked(actor.give("scroll", "nrof 2", "identified 1"));
    assertThat(actor.type("use_skill inscription")).contains("You write a scroll of armour");
    assertThat(actor.item("of armour").get(IntField.LEVEL)).isEqualTo(21);
    actor.apply("of armour");
    assertThat(wizard.body().get(IntField.RESIST_PHYSICAL)).isEqualTo(15 + 20 / 2);
    assertThat(actor.carried("scroll")).isEqualTo(1);
  }

  @Test
  void wordsInABookStayText(Stage stage) {
    var actor = Wizard.inHall(stage, 5).actor();
    actor.player().setMarked(actor.give("book", "name diary"));
    assertThat(actor.type("use_skill inscription endmsg")).contains("cannot");

    actor.type("use_skill inscription Dear [b]diary");
    assertThat(actor.item("diary").get(TextField.MSG)).startsWith("Dear").doesNotContain("[b]");
    actor.player().setMarked(actor.give("book", Sketch.msg("x".repeat(4090))));
    assertThat(actor.type("use_skill inscription one word too many")).contains("no room");
  }

  @Test
  void aCrystalTakesHalfAndGivesItBack(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var crystal = wizard.actor().give("power_crystal", "name gem");
    int full = wizard.body().get(IntField.MAXSP);
    wizard.body().set(IntField.SP, full);
    wizard.actor().apply("gem");
    assertThat(crystal.get(IntField.SP)).isEqualTo(full / 2);
    wizard.body().set(IntField.SP, 0);
    assertThat(wizard.actor().apply("gem")).contains("You draw " + full / 2);
  }

  @Test
  @Stock
  void monstersWallsAndRunesCast(Stage stage) {
    var wizard =
        Wizard.of(
            stage,
            stage
                .map("w.......\n........\n........\n@.......\n........")
                .put('w', "lbulletwall_5", Sketch.thing("spell_lg_magic_bullet"))
                .enter(),
            50);
    var sources = new HashSet<String>();
    stage
        .core()
        .events
        .on(
            Harm.Attacked.class,
            attacked -> {
              sources.add(attacked.source().archetype().id());
              attacked.stop();
            });
    wizard.put(
        6,
        0,
        "kobold",
        "can_cast_spell 1",
        "stand_still 1",
        "sleep 0",
        "Wis 20",
        "sp 500",
        "maxsp 500",
        "randomitems none",
        Sketch.thing("spell_firebolt"));

    stage.tick(300);
    assertThat(sources).contains("firebolt", "lbullet");
    wizard.put(0, 1, "generic_rune", Sketch.thing("spell_icestorm"));
    wizard.actor().walk(Direction.SOUTH);
    stage.runUntil(() -> sources.contains("icestorm"));
  }
}
