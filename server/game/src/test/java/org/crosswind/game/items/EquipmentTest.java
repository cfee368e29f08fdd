package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class EquipmentTest {
  private static GameObject ring(Actor hero, String name, String... fields) {
    return hero.give(
        "prop",
        Stream.concat(
                Stream.of("name " + name, "type 70", "weight 10", "body_finger -1"),
                Stream.of(fields))
            .toArray(String[]::new));
  }

  @Test
  void gearChangesFiguresAndSaysSo(Stage stage) {
    var hero = stage.newPlayer();
    ring(hero, "signet", "Dex 2", "resist_fire 30");

    assertThat(hero.apply("signet"))
        .contains("now worn", "dexterity grows", "fire resistance is now 30%");
    assertThat(hero.body().get(IntField.DEX)).isEqualTo(16);
    assertThat(hero.apply("signet")).contains("dexterity wanes", "fire resistance is now 0%");
    assertThat(hero.body().get(IntField.DEX)).isEqualTo(14);
  }

  @Test
  void aTwoHandedWeaponDisplacesSwordAndShield(Stage stage) {
    var hero = stage.newPlayer();
    var sword = hero.give("prop", "name sword", "type 15", "body_arm -1");
    var shield = hero.give("prop", "name shield", "type 33", "body_arm -1");
    var maul = hero.give("prop", "name maul", "type 15", "body_arm -2");

    Stream.of("sword", "shield", "maul").forEach(hero::apply);

    assertThat(Stream.of(sword, shield, maul).filter(item -> item.is(Flag.APPLIED)))
        .containsExactly(maul);
    assertThat(hero.type("body")).contains("arm      2 of 2 in use: maul");
  }

  @Test
  void applymodeDecidesWhatComesOff(Stage stage) {
    var hero = stage.newPlayer();
    var first = ring(hero, "first");
    ring(hero, "second");
    var third = ring(hero, "third");
    hero.apply("first");
    hero.apply("second");

    assertThat(hero.apply("third")).isEqualTo("First take off the first or the second.");
    hero.type("applymode always");
    hero.apply("third");
    assertThat(List.of(first.is(Flag.APPLIED), third.is(Flag.APPLIED)))
        .containsExactly(false, true);

    hero.give("prop", "name cap", "type 34", "body_head -1");
    hero.give("prop", "name helm", "type 34", "body_head -1");
    hero.apply("cap");
    hero.type("applymode never");
    assertThat(hero.apply("helm")).isEqualTo("First take off the cap.");
    assertThat(hero.type("applymode sometimes")).startsWith("Usage");
  }

  @Test
  void aCurseBinds(Stage stage) {
    var hero = stage.newPlayer();
    var ring = ring(hero, "signet", "cursed 1");

    assertThat(hero.apply("signet")).contains("cursed");
    assertThat(hero.apply("signet")).contains("A curse binds");
    assertThat(hero.type("drop signet")).contains("A curse binds");
    assertThat(ring.is(Flag.APPLIED)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "item_power 2, item power",
    "body_leg -1, no place",
    "race_restriction :elf:dwarf:, not made for your kind",
    "skill fencing, need the skill fencing",
    "last_eat 6, improved beyond",
    "level 3, someone else",
    "unpaid 1, paid for"
  })
  void someWeaponsRefuse(String field, String reason, Stage stage) {
    var hero = stage.newPlayer();
    var sword = hero.give("prop", "name Adam's sword", "type 15", field);

    assertThat(hero.apply("sword")).contains(reason);
    assertThat(sword.is(Flag.APPLIED)).isFalse();
  }

  @Test
  void itemPowerAddsUpButNotWithWhatIsReplaced(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("prop", "name sword", "type 15", "item_power 1");
    hero.give("prop", "name axe", "type 15", "item_power 1");
    ring(hero, "signet", "item_power 1");
    hero.apply("sword");

    assertThat(hero.apply("signet")).contains("item power");
    assertThat(hero.apply("axe")).contains("now wielded");
  }

  @Test
  void aWeaponBlessedForAnotherRefusesTheWeakAndBitesTheRest(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("prop", "name sword", "type 15", "item_owner Zed", "item_willpower 100");
    assertThat(hero.apply("sword")).contains("twists out");

    hero.body().set(LongField.EXP, 100);
    for (int i = 0; i < 20; i++) {
      hero.body().set(IntField.HP, hero.body().get(IntField.MAXHP));
      hero.apply("sword");
    }
    assertThat(hero.heard()).contains("bites your hand");
  }

  @Test
  void oneOfAStackIsReadiedAndRejoinsIt(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("prop", "name wand", "type 109", "nrof 3", "body_range -1");

    hero.type("apply -a wand");
    assertThat(Reach.inside(hero.body()))
        .extracting(ItemNames::withState)
        .containsExactly("wand (readied)", "wand");
    hero.type("apply -u wand");
    assertThat(Reach.inside(hero.body())).extracting(GameObject::count).containsExactly(3);
  }

  @Test
  @Stock
  void aToolLendsItsSkillWhileItIsReady(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("lockpicks");

    hero.apply("lockpicks");
    assertThat(Skills.find(hero.body(), SkillKind.LOCKPICKING))
        .isNotNull()
        .isSameAs(Skills.inUse(hero.body()));
    hero.apply("lockpicks");
    assertThat(Skills.find(hero.body(), SkillKind.LOCKPICKING)).isNull();
  }

  @Test
  void aWeaponNamesTheSkillThatItReadiesWhichOutlastsIt(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("prop", "name hiding", "type 43", "skill hiding", "can_use_skill 1", "applied 1");
    var fencing = hero.give("prop", "name fencing", "type 43", "skill fencing", "can_use_skill 1");
    hero.give("prop", "name foil", "type 15", "skill fencing");

    assertThat(hero.apply("foil")).contains("stop using the skill hiding", "the skill fencing");
    hero.apply("foil");
    assertThat(Skills.inUse(hero.body())).isSameAs(fencing);
  }

  @Test
  void aToolIsPutAwayWhenAWeaponTakesUpAnotherSkill(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("prop", "name fencing", "type 43", "skill fencing", "can_use_skill 1");
    hero.give("prop", "name foil", "type 15", "skill fencing");
    hero.give("prop", "name charm", "type 74", "skill sorcery", "body_skill -1", "resist_fire 30");
    hero.apply("charm");

    assertThat(hero.apply("foil")).contains("stop using your charm", "fire resistance is now 0%");
    hero.apply("charm");
    assertThat(hero.type("ready_skill fencing")).contains("stop using your charm");
  }
}
