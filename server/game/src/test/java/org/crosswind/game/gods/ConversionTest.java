package org.crosswind.game.gods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.crosswind.game.stats.Gear;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
class ConversionTest {
  @Test
  void theGodlessAreConvertedAndBlessedByTheirFirstPrayer(Stage stage) {
    var temple = new Temple(stage);
    GameObject body = temple.hero.body();

    assertThat(temple.pray()).contains("You follow Sol");
    assertThat(
            Stream.of(
                    IntField.RESIST_FIRE,
                    IntField.RESIST_FEAR,
                    IntField.RESIST_COLD,
                    IntField.PATH_ATTUNED,
                    IntField.LUCK)
                .map(body::get))
        .containsExactly(30, 100, -20, 2, 2);
    assertThat(new Gear(body).sustaining(IntField.HP)).isEqualTo(3);
    assertThat(body.contents()).anyMatch(item -> item.name().equals("halo"));
  }

  @Test
  void aNewGodReplacesTheOldOnesBlessingsGiftsAndPrayers(Stage stage) {
    var temple = new Temple(stage, "arch spell_dawn", "arch ruby").follow("Sol");
    GameObject body = temple.hero.body();
    temple.skill.set(IntField.LEVEL, 3);
    temple.intervene();
    temple.intervene();
    temple.hero.give("prop", "name bag", "type 122").inventory().add(temple.hero.item("ruby"));
    assertThat(SpellLore.known(body, "dawn")).isNotNull();

    temple.follow("Nox");

    assertThat(body.contents().stream().map(GameObject::name)).containsExactly("praying", "bag");
    assertThat(temple.hero.item("bag").contents()).isEmpty();
    assertThat(body.get(IntField.RESIST_FIRE)).isZero();
    assertThat(body.is(Flag.UNDEAD)).isTrue();
    assertThat(temple.follow("Sol").faith().name()).as("Sol hates the undead").isEqualTo("Nox");
    temple.follow("Dis");
    assertThat(body.is(Flag.UNDEAD)).isFalse();
  }

  @Test
  void aPrayerFromABookIsKept(Stage stage) {
    var temple = new Temple(stage, "arch spell_dawn").follow("Sol");
    temple.hero.give("spell_dawn");
    temple.follow("Nox");
    assertThat(SpellLore.known(temple.hero.body(), "dawn")).isNotNull();
  }

  @Test
  void whatIsForbiddenComesOffAndStaysOffEvenAfterARestart(Stage stage) {
    var temple = new Temple(stage);
    var sword = temple.hero.give("prop", "name sword", "type 15", "applied 1", "cursed 1");
    temple.follow("Nox");
    assertThat(sword.is(Flag.APPLIED)).isFalse();
    stage.tick(2 * Checkpoints.INTERVAL);
    stage.crash();

    var hero = stage.resume("Ada");
    assertThat(Equipment.isForbidden(hero.body(), hero.item("sword"))).isTrue();
    assertThat(hero.dungeonMaster().type("set_god Ada dis"))
        .contains("allows you weapons", "forbids you shields", "Dis accepts Ada");
  }

  @Test
  void noGodLetsAMonkUseWeapons(Stage stage) {
    var temple = new Temple(stage);
    temple.hero.give("prop", "name no weapon force", "type 114", "invisible 1");
    temple.hero.body().set(Flag.CAN_USE_WEAPON, false);
    temple.follow("Sol");
    assertThat(temple.hero.body().is(Flag.CAN_USE_WEAPON)).isFalse();
  }

  @Test
  void oneWhoIsTurnedAwayKeepsTheOldGodButNotItsGifts(Stage stage) {
    var temple = new Temple(stage).follow("Sol").follow("Dis");
    assertThat(temple.hero.heard()).contains("none of your kind");
    assertThat(temple.faith().name()).isEqualTo("Sol");
    assertThat(temple.hero.body().contents()).noneMatch(item -> item.name().equals("halo"));
  }

  @Test
  void setGodTeachesPrayingAndNamesTheGods(Stage stage) {
    var temple = new Temple(stage);
    temple.skill.destroy();
    var hero = temple.hero.dungeonMaster();
    assertThat(hero.type("set_god Ada Zed")).contains("Dis, Nox, Sol");
    hero.type("set_god Ada Sol");
    assertThat(temple.pray()).contains("You pray at");
    assertThat(temple.faith().name()).isEqualTo("Sol");
  }

  @Test
  void strayingCostsExperienceInPrayingAndMayTakeSeveralTries(Stage stage) {
    var temple = new Temple(stage).follow("Sol");
    Square square = temple.hero.square();
    temple.altar.set(TextField.OTHER_ARCH, "Nox");
    stage.core().experience.adjust(temple.hero.player(), temple.skill, 50_000_000);

    assertThat(temple.pray()).contains("jealous", "shoves you");
    assertThat(temple.hero.square()).isNotSameAs(square);
    assertThat(temple.skill.get(LongField.EXP)).isBetween(45_000_000L, 49_999_999L);
    for (int tries = 0; tries < 300 && temple.faith() != temple.god("Nox"); tries++) {
      square.receive(temple.hero.body());
      temple.pray();
    }
    assertThat(temple.faith().name()).isEqualTo("Nox");
  }

  @Test
  void nobodyDefectsToTheGodThatOtherArchNames(Stage stage) {
    var temple = new Temple(stage).follow("Nox");
    Square square = temple.hero.square();
    temple.skill.set(IntField.LEVEL, 20);
    for (int tries = 0; tries < 30; tries++) {
      square.receive(temple.hero.body());
      assertThat(temple.pray()).contains("treason");
    }
    assertThat(temple.faith().name()).isEqualTo("Nox");
    assertThat(square.objects()).anyMatch(thing -> thing.name().equals("loose_magic"));
  }

  @Test
  void aScriptOnTheAltarCanKeepTheGodOut(Stage stage) {
    var temple = new Temple(stage);
    stage.core().events.on(Applying.AboutToApply.class, Stoppable::stop);
    temple.pray();
    assertThat(temple.faith()).isNull();
  }

  @Test
  void consecrationTakesAGodAnAltarAndItsLevel(Stage stage) {
    var temple = new Temple(stage);
    var hero = temple.hero;
    temple.altar.set(TextField.OTHER_ARCH, null);
    Runnable cast =
        () ->
            stage
                .game()
                .magic
                .workings
                .run(
                    new Cast(
                        hero.body(),
                        hero.body(),
                        stage.create("spell_consecrate"),
                        Direction.STAY));

    assertThat(hero.act(cast)).contains("no god");
    temple.follow("Sol");
    assertThat(hero.act(cast)).contains("beyond your power");
    temple.altar.set(IntField.LEVEL, 1);
    assertThat(hero.act(cast)).contains("belongs to Sol");
    assertThat(hero.underfoot("altar")).isOne();
    assertThat(hero.item("altar").get(TextField.OTHER_ARCH)).isEqualTo("Sol");
    assertThat(hero.item("altar").get(IntField.LEVEL)).isOne();
    hero.walk(Direction.EAST);
    assertThat(hero.act(cast)).contains("no altar");
  }

  @Test
  void conversionIsToldInTheTypesOfTheCServer(Stage stage) {
    var temple = new Temple(stage);

    assertThat(Tones.during(temple.hero, () -> temple.follow("Sol")).split(" "))
        .contains("2/11/15", "0/11/15", "0/17/2");
  }
}
