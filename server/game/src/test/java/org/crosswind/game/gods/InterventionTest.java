package org.crosswind.game.gods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class InterventionTest {
  @Test
  void graceStopsAtItsMostExceptAtOnesOwnAltar(Stage stage) {
    var temple = new Temple(stage).follow("Sol");
    GameObject body = temple.hero.body();
    temple.skill.set(IntField.LEVEL, 30);
    temple.hero.walk(Direction.EAST);
    body.set(IntField.GRACE, -5);
    temple.pray();
    assertThat(body.get(IntField.GRACE)).isBetween(-4, -3);
    IntStream.range(0, 200).forEach(round -> temple.pray());
    assertThat(body.get(IntField.GRACE)).isEqualTo(body.get(IntField.MAXGRACE));
    assertThat(temple.hero.heard()).doesNotContain("listening");

    temple.hero.walk(Direction.WEST);
    IntStream.range(0, 500).forEach(round -> temple.pray());
    assertThat(body.get(IntField.GRACE)).isEqualTo(2 * body.get(IntField.MAXGRACE));
    assertThat(temple.hero.heard()).contains("Sol is listening");
  }

  @Test
  void eachAnswerMeetsTheFirstNeedOnTheList(Stage stage) {
    var temple =
        new Temple(
                stage,
                "arch ruby;chance 0",
                "name restore grace",
                "name restore hitpoints",
                "name remove curse",
                "name remove damnation",
                "name message;msg;Be well.;endmsg")
            .follow("Sol");
    GameObject body = temple.hero.body();
    var cursed = temple.hero.give("prop", "cursed 1");
    var damned = temple.hero.give("prop", "damned 1");
    body.set(IntField.GRACE, -50);
    body.set(IntField.HP, 1);

    temple.intervene();
    assertThat(body.get(IntField.GRACE)).isBetween(0, 9);
    assertThat(body.get(IntField.HP)).isLessThan(3);
    temple.intervene();
    assertThat(body.get(IntField.HP)).isEqualTo(body.get(IntField.MAXHP));
    temple.intervene();
    assertThat(Stream.of(cursed, damned).map(GameObject::isCursedOrDamned))
        .containsExactly(false, true);
    temple.intervene();
    assertThat(damned.isCursedOrDamned()).isFalse();
    assertThat(temple.intervene()).endsWith("Be well.");
    assertThat(temple.hero.carried("ruby")).isZero();
  }

  @Test
  void manaAndDepletionAreMendedInPassing(Stage stage) {
    stage.content("arc", "Object depletion\ntype 114\ninvisible 1\nend\n");
    var temple =
        new Temple(stage, "name restore spellpoints;maxsp 1000", "name heal depletion")
            .follow("Sol");
    GameObject body = temple.hero.body();
    stage.game().combat.afflictions.deplete(body, IntField.CHA);
    assertThat(Ailment.DEPLETION.in(body)).isNotNull();

    assertThat(temple.intervene()).contains("Mana pours", "great calm");
    assertThat(body.get(IntField.SP)).isGreaterThan(body.get(IntField.MAXSP));
    assertThat(Ailment.DEPLETION.in(body)).isNull();
  }

  @Test
  void giftsWaitForGraceAndLevelAndComeOnce(Stage stage) {
    var temple =
        new Temple(stage, "name grace limit;grace 100", "arch spell_dawn", "arch ruby")
            .follow("Sol");
    GameObject body = temple.hero.body();
    temple.intervene();
    assertThat(temple.hero.carried("ruby")).isZero();

    for (int round = 0; round < 3; round++) {
      body.set(IntField.GRACE, 100);
      temple.intervene();
    }
    assertThat(temple.hero.carried("ruby")).isOne();
    assertThat(SpellLore.known(body, "dawn")).isNull();
  }

  @Test
  void aListIsLent(Stage stage) {
    var temple = new Temple(stage, "list gems").follow("Sol");
    temple.intervene();
    assertThat(temple.hero.item("ruby").is(Flag.STARTEQUIP)).isTrue();
  }

  @Test
  void aWeaponIsBlessedAStepAtATimeUpToTheFollowersLevel(Stage stage) {
    var temple = new Temple(stage, "name enchant weapon;level 4").follow("Sol");
    var sword = temple.hero.give("prop", "name sword", "type 15", "applied 1");
    temple.skill.set(IntField.LEVEL, 9);

    temple.intervene();
    assertThat(sword.get(TextField.TITLE)).isEqualTo("of Sol");
    assertThat(sword.get(TextField.SLAYING)).isEqualTo("undead");
    assertThat(sword.get(IntField.ATTACKTYPE)).isZero();
    IntStream.range(0, 6).forEach(round -> temple.intervene());

    assertThat(Stream.of(IntField.ATTACKTYPE, IntField.MAGIC, IntField.ITEM_POWER).map(sword::get))
        .containsExactly(5, 2, 4);
    assertThat(sword.extra("item_owner")).isEqualTo("Ada");
  }

  @ParameterizedTest
  @CsvSource({
    "item_owner Bea, another hand",
    "divine_blessing_name Dis, sworn to Dis",
    "item_power 100, no more power",
    "title of Woe, great calm"
  })
  void someWeaponsAreNotBlessed(String field, String reason, Stage stage) {
    var temple = new Temple(stage, "name enchant weapon;level 4").follow("Sol");
    var sword = temple.hero.give("prop", "name sword", "type 15", "applied 1", field);
    assertThat(temple.intervene()).contains(reason);
    assertThat(sword.get(TextField.SLAYING)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"20, 4, 5", "39, 1, 29", "41, 1, 30", "110, 6, 7", "50, 0, 0"})
  void highLevelsCountForLess(int level, int levelsEach, int plusses) {
    assertThat(WeaponBlessing.mostPlusses(level, levelsEach)).isEqualTo(plusses);
  }

  @Test
  void theEnemysGearIsPunished(Stage stage) {
    var temple = new Temple(stage, "arch ruby").follow("Sol");
    stage.core().experience.adjust(temple.hero.player(), temple.skill, 1_000_000);
    temple.hero.give("prop", "name mace", "type 15", "title of Nox", "magic 30", "applied 1");

    assertThat(temple.intervene()).contains("frowns on your mace", "pay for it");
    assertThat(temple.skill.get(LongField.EXP)).isLessThan(1_000_000);
    assertThat(temple.hero.square().objects())
        .anyMatch(thing -> thing.name().equals("loose_magic"));
    assertThat(temple.hero.carried("ruby")).isZero();
  }

  @Test
  void aFollowerShortOfGraceGetsNoneOfTheGodsResistances(Stage stage) {
    stage.content(
        "arc",
        "Object force\ntype 114\ninvisible 1\nend\nObject spell_holy_possession\ntype 101\nsubtype 25\nduration 500\nresist_godpower 95\nend\n");
    var temple = new Temple(stage, "name grace limit;grace 900").follow("Sol");

    temple.intervene();

    assertThat(temple.hero.body().get(IntField.RESIST_GODPOWER)).isEqualTo(95);
    assertThat(temple.hero.body().get(IntField.RESIST_FIRE)).isEqualTo(30);
  }
}
