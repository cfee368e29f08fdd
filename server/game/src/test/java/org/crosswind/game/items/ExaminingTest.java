package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The facts that examining, looking and handling many things give. */
@Staged
class ExaminingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type 16;resist_physical 40      | [color=#FF15CD](armour +40)[/color]
          type 70;resist_fire -100        | [color=red][ul](resist fire -100)[/ul][/color]
          type 70;luck 1;resist_paralyze 5 | prop (resist paralyzation +5)(luck+1)
          type 70;xrays 1                 | prop of adornment
          type 16;path_attuned 6;path_denied 4 | (Attuned: Fire)(Denied: Frost)
          type 85                         | (blank)
          type 156;maxsp 500;sp 20        | (capacity 500)
          type 156;maxsp 500;sp 20        | Mana stored: 20.
          type 72;food 9;hp 3             | (food+9)(heals)
          no_pick 1;weight 70000          | Weight: 70 kg.
          materialname moonstone          | Material: moonstone.
          inv_locked 1                    | prop *
          type 15;identified 0            | no skill of yours can tell
          type 15;identified 0;no_skill_ident 1 | has failed
          """)
  void examiningTells(String fields, String fact, Stage stage) {
    Actor hero = stage.newPlayer();
    hero.give("prop", ("identified 1;" + fields).split(";", -1));

    assertThat(hero.type("examine prop")).contains(fact);
  }

  @Test
  void aSpellbookTellsItsSpellsSchoolLevelAndUse(Stage stage) {
    Actor hero = stage.newPlayer();
    String spell =
        Sketch.thing(
            "prop",
            "type 101",
            "level 4",
            "skill pyromancy",
            "path_attuned 2",
            Sketch.msg("Burns."));
    hero.give("prop", "name primer", "type 85", "identified 1", spell);

    assertThat(Tones.of(hero, "examine primer")).isEqualTo("0/10/14 5/16/9");
    assertThat(hero.heard()).contains("(a fourth level pyromancy)(paths: Fire)", "Burns.");
  }

  @Test
  void lookingShowsWhatACreatureWieldsButNotWhatItCarries(Stage stage) {
    Actor hero = stage.map("@").enter();
    hero.give("prop", "name club", "type 15", "applied 1");
    hero.give("ruby");
    var examining = stage.game().items.examining;

    assertThat(Tones.during(hero, () -> examining.lookAt(hero.player(), hero.square())))
        .isEqualTo("0/10/12 0/10/14 0/10/15");
    assertThat(hero.heard()).contains("club (wielded)").doesNotContain("ruby");
    assertThat(Tones.during(hero, () -> examining.lookAt(hero.player(), null))).isEmpty();
  }

  @Test
  void droppingAndTakingAllCountWhatIsLeft(Stage stage) {
    Actor hero = stage.map("@").put('@', "prop", "name statue", "no_pick 1").enter();
    hero.give("ruby", "inv_locked 1");
    hero.give("prop", "name stick", "weight 1");

    assertThat(hero.type("drop all")).isEqualTo("You keep 1 thing that is locked.");
    assertThat(hero.type("take all")).contains("1 of the things", "pick up the stick");
  }

  @Test
  void whatIsPickedUpIsNotLocked(Stage stage) {
    Actor hero = stage.map("@").put('@', "ruby", "inv_locked 1").enter();

    hero.type("take");

    assertThat(hero.item("ruby").is(Flag.INV_LOCKED)).isFalse();
  }
}
