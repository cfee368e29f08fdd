package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Bundled
@Staged
class EffectsTest {
  @Test
  @Stock
  void aBoltCrossesASeam(Stage stage) {
    var east =
        stage
            .map("..d.")
            .at("/east")
            .header("tile_path_4 /west")
            .put('d', "kobold", Wizard.DUMMY)
            .load();
    var wizard =
        Wizard.of(stage, stage.map("..@").at("/west").header("tile_path_2 /east").enter(), 21);
    wizard.invoke("firebolt");
    stage.tick(40);
    assertThat(Wizard.wounds(east.square(2, 0).find(thing -> thing.is(Flag.ALIVE)))).isEqualTo(63);
  }

  @Test
  @Stock
  void lightningReboundsFromAWall(Stage stage) {
    var wizard =
        Wizard.of(
            stage,
            stage
                .map("d.@.#")
                .put('d', "kobold", Wizard.DUMMY)
                .put('#', "flagstone", "move_block all")
                .enter(),
            21);
    wizard.body().set(Flag.NO_DAMAGE, true);
    wizard.invoke("small lightning");
    wizard.waitForEffects();
    assertThat(Wizard.wounds(wizard.at(-2, 0).find(thing -> thing.is(Flag.ALIVE)))).isPositive();
  }

  @Test
  void aMirrorSendsABulletBack(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    wizard.put(3, 0, "flagstone", "reflect_spell 1");
    var beyond = wizard.dummy(5, 0);
    var struck = new ArrayList<GameObject>();
    stage.core().events.on(Harm.Attacked.class, attacked -> struck.add(attacked.victim()));
    wizard.invoke("magic bullet");
    wizard.waitForEffects();
    assertThat(struck).containsExactly(wizard.body()).doesNotContain(beyond);
  }

  @Test
  void aDirectorTurnsABulletAndAMissileFindsItsOwnWay(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var director = wizard.put(3, 0, "prop", "type 112", "sp 5", "move_on fly_low");
    var south = wizard.dummy(3, 5);
    wizard.invoke("magic bullet");
    wizard.waitForEffects();
    assertThat(Wizard.wounds(south)).isEqualTo(7 + 20 / 5);

    director.destroy();
    var aside = wizard.dummy(8, -2);
    aside.set(Flag.MONSTER, true);
    wizard.invoke("magic missile");
    wizard.waitForEffects();
    assertThat(Wizard.wounds(aside)).isEqualTo(12 / 2);
  }

  @ParameterizedTest
  @CsvSource({"burning hands, false", "spell_dragonbreath, true"})
  @Stock
  void aCounterwallStopsOnlyMagic(String spell, boolean passes, Stage stage) {
    var wizard = Wizard.inHall(stage, 100);
    wizard.actor().walk(Direction.EAST, 2);
    wizard.invoke("counterwall");
    wizard.actor().walk(Direction.WEST, 2).player().setFacing(Direction.EAST);
    var behind = wizard.dummy(4, 0);
    wizard.invoke(spell);
    stage.tick(20);
    assertThat(Wizard.wounds(behind) > 0).isEqualTo(passes);
  }

  @Test
  @Stock
  void counterspellUndoesAWeakerWallOfFire(Stage stage) {
    var wizard = Wizard.inHall(stage, 30);
    var fire = wizard.put(3, 0, "firebreath", "attacktype 6", "duration 900", "level 5");
    var strong = wizard.put(4, 0, "firebreath", "attacktype 6", "duration 900", "level 50");
    var sword = wizard.put(2, 0, "dagger", "attacktype 3");
    wizard.invoke("counterspell");
    stage.tick(30);
    assertThat(List.of(fire, strong, sword))
        .extracting(GameObject::isDestroyed)
        .containsExactly(true, false, false);
  }

  @Test
  void piledUpExplosionsMergeAndDoTheSameHarm(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var dummy = wizard.dummy(12, 0);
    for (int i = 0; i < 10; i++) {
      wizard.put(10, 0, "fireball", "range 3", "duration 8", "dam 6");
    }
    stage.tick(22);
    assertThat(wizard.at(12, 0).objects())
        .filteredOn(thing -> thing.type() == ObjectType.SPELL_EFFECT)
        .hasSizeBetween(1, 3);
    wizard.waitForEffects();
    assertThat(Wizard.wounds(dummy)).isEqualTo(10 * 6 * 6);
  }

  @Test
  @Stock
  void aWaveCarriesLightThingsOff(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var light = wizard.put(3, 0, "ruby", "material 0");
    var heavy = wizard.dummy(4, 3);
    wizard.invoke("windstorm");
    wizard.waitForEffects();
    assertThat(light.square().x()).isGreaterThan(wizard.at(3, 0).x());
    assertThat(heavy.square()).isSameAs(wizard.at(4, 3));
  }

  @Test
  @Stock
  void aSwarmEndsWhenItsCasterMoves(Stage stage) {
    var wizard = Wizard.inHall(stage, 100);
    wizard.body().set(Flag.NO_DAMAGE, true);
    wizard.invoke("bullet swarm");
    assertThat(wizard.onMap("swarm_spell")).hasSize(1);
    stage.core().movement.step(wizard.body(), Direction.WEST);
    stage.tick(3);
    assertThat(wizard.onMap("swarm_spell")).isEmpty();
  }

  @Test
  @Stock
  void lavaBurnsForEver(Stage stage) {
    var wizard = Wizard.inHall(stage, 1);
    var lava = wizard.put(3, 0, "permanent_lava");
    var dummy = wizard.dummy(3, 0);
    stage.tick(600);
    assertThat(lava.isInPlay()).isTrue();
    assertThat(Wizard.wounds(dummy)).isBetween(250, 330);
  }

  @Test
  void aKillBySpellEarnsForItsSchool(Stage stage) {
    var wizard = Wizard.inHall(stage, 5);
    var school = Skills.known(wizard.body(), "pyromancy");
    long before = school.get(LongField.EXP);
    wizard.put(4, 0, "kobold", "speed 0", "exp 100", "randomitems none");
    wizard.invoke("burning hands");
    stage.runUntil(() -> school.get(LongField.EXP) > before);
  }

  @Test
  @Stock
  void aHolyWordNeedsAGodAndHarmsOnlyItsFoes(Stage stage) {
    var wizard = Wizard.inHall(stage, 21);
    var demon = wizard.dummy(2, 0);
    var other = wizard.dummy(2, 1);
    other.set(TextField.RACE, "goblin");
    assertThat(wizard.invoke("holy word")).contains("needs a god");
    wizard.follow("Valriel").invoke("holy word");
    wizard.waitForEffects();
    assertThat(Wizard.wounds(demon)).isPositive();
    assertThat(Wizard.wounds(other)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "invisible, true, false, false",
    "invisible to undead, false, true, false",
    "improved invisibility, true, false, true"
  })
  @Stock
  void eachInvisibilityFoolsItsOwnWatchers(
      String spell, boolean living, boolean dead, boolean outlastsAFight, Stage stage) {
    var wizard = Wizard.inHall(stage, 50);
    wizard.invoke(spell);
    var senses = stage.game().monsters.senses;
    assertThat(senses.sees(wizard.put(5, 0, "kobold", "speed 0"), wizard.body()))
        .isEqualTo(!living);
    assertThat(senses.sees(wizard.put(5, 1, "zombie", "speed 0", "see_invisible 0"), wizard.body()))
        .isEqualTo(!dead);
    wizard.dummy(1, 0);
    wizard.actor().walk(Direction.EAST);
    assertThat(wizard.body().isInvisible()).isEqualTo(outlastsAFight);
  }

  @Test
  @Stock
  void theAuraOfAnElementalShieldHasRangeAndResistance(Stage stage) {
    var wizard = Wizard.inHall(stage, 50);
    wizard.learn("spell_flaming_aura", "subtype 50", "resist_cold 40");
    var near = wizard.dummy(1, 0);
    var far = wizard.dummy(2, 0);
    wizard.invoke("flaming aura");
    stage.tick(5);
    assertThat(wizard.body().get(IntField.RESIST_COLD)).isEqualTo(40);
    assertThat(Wizard.wounds(near)).isPositive();
    assertThat(Wizard.wounds(far)).isZero();
    SpellLore.known(wizard.body(), "flaming aura").set(IntField.RANGE, 2);
    wizard.invoke("flaming aura");
    stage.runUntil(() -> Wizard.wounds(far) > 0);
  }
}
