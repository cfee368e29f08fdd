package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of spell that make, change or study items. The caster has level 21. */
@Staged
@Bundled
class ItemSpellsTest {
  private Wizard wizard;
  private Actor actor;

  @BeforeEach
  void enter(Stage stage) {
    wizard =
        Wizard.inHall(
            stage.content("arc", "Object biscuit\ntype 6\nfood 70\nvalue 9\nnrof 1\nend\n"), 21);
    actor = wizard.actor();
  }

  private GameObject marked(String archetype, String... fields) {
    GameObject item = actor.give(archetype, fields);
    actor.player().setMarked(item);
    return item;
  }

  @Test
  void createFoodMakesAsManyWorthlessHelpingsAsItsFoodAllows() {
    wizard.castSaying("biscuit", SpellKind.CREATE_FOOD, "food 100", "duration_modifier 5");

    assertThat(wizard.onMap("biscuit"))
        .extracting(GameObject::count, food -> food.get(IntField.VALUE))
        .containsExactly(tuple((100 + 4 * 50) / 70, 0));
  }

  @ParameterizedTest
  @CsvSource({"'', 2, 14", "arrow 1, 1, 17", "arrow 4, 2, 14"})
  void createMissileMakesThreeArrowsFewerForEachPointOfBonus(String words, int bonus, int count) {
    wizard.castSaying(words, SpellKind.CREATE_MISSILE, "dam 2", "duration 20");

    assertThat(wizard.onMap("arrow"))
        .extracting(arrows -> arrows.get(IntField.MAGIC), GameObject::count)
        .containsExactly(tuple(bonus, count));
  }

  @Test
  void chargingAddsItsDamOverTheSpellsLevelOrBurstsOneWandInFour() {
    wizard.body().set(Flag.NO_DAMAGE, true);
    var wands = new ArrayList<GameObject>();

    for (int i = 0; i < 60; i++) {
      wands.add(marked("wand", "name wand" + i, "food 1", Sketch.thing("spell_probe", "level 4")));
      wizard.cast(SpellKind.CHARGING, "dam 20");
    }

    assertThat(wands)
        .filteredOn(wand -> !wand.isDestroyed())
        .hasSizeBetween(36, 54)
        .allMatch(wand -> wand.get(IntField.FOOD) == 1 + 20 / 4);
  }

  /** A thing is worth four times its value, and the spell gives 5% and 1% for each level. */
  @Test
  void alchemyTurnsWhatIsBesideTheCasterIntoAShareOfItsWorthInGold() {
    GameObject near = wizard.put(1, 0, "prop", "weight 100", "value 250", "identified 1");
    GameObject far = wizard.put(2, 0, "prop", "weight 100", "value 1000");

    wizard.cast(SpellKind.ALCHEMY, "duration 5", "dam_modifier 1");

    assertThat(List.of(near, far)).map(GameObject::isDestroyed).containsExactly(true, false);
    assertThat(
            List.of(
                Ring.count(wizard.at(1, 0), "largenugget"),
                Ring.count(wizard.at(1, 0), "smallnugget")))
        .containsExactly(2, 5);
  }

  @Test
  void removeCurseFreesWhatIsWornAndNoStrongerThanTheCaster() {
    GameObject freed = actor.give("ring", "applied 1", "cursed 1", "level 21", "value 50");
    var others =
        List.of(
            actor.give("ring", "applied 1", "cursed 1", "level 22"),
            actor.give("sword", "cursed 1"),
            actor.give("amulet", "applied 1", "damned 1"));

    wizard.cast(SpellKind.REMOVE_CURSE, "cursed 1");

    assertThat(freed.isCursedOrDamned()).isFalse();
    assertThat(freed.get(IntField.VALUE)).isZero();
    assertThat(others).allMatch(GameObject::isCursedOrDamned);
  }

  @Test
  void identifyTakesAsManyAsItsDamAndWhatIsCarriedFirst() {
    GameObject underfoot = wizard.put(0, 0, "sword");
    var carried = List.of(actor.give("dagger"), actor.give("cutlass"));

    wizard.cast(SpellKind.IDENTIFY, "dam 2");
    assertThat(carried).allMatch(GameObject::isIdentified);
    assertThat(underfoot.isIdentified()).isFalse();

    wizard.cast(SpellKind.IDENTIFY, "dam 2");
    assertThat(underfoot.isIdentified()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"known_magical 1, magic 2, KNOWN_MAGICAL", "known_cursed 1, cursed 1, KNOWN_CURSED"})
  void detectionMarksWhatItSeeksInRange(String seeks, String trait, Flag known) {
    var items =
        List.of(
            wizard.put(3, 0, "sword", trait),
            actor.give("sword", trait),
            wizard.put(4, 0, "sword", trait),
            wizard.put(1, 0, "sword"));

    wizard.cast(SpellKind.DETECTION, seeks, "range 3", "other_arch sparkle");

    assertThat(items).map(item -> item.is(known)).containsExactly(true, true, false, false);
  }

  @Test
  void theMarkedItemIsBlessedAndGodGivenOrCursedUnseen() {
    GameObject sword = marked("sword");
    wizard.cast(SpellKind.ITEM_CURSE_BLESS);
    GameObject dagger = marked("dagger", "identified 1");
    wizard.cast(SpellKind.ITEM_CURSE_BLESS, "cursed 1");

    assertThat(Stream.of(Flag.BLESSED, Flag.STARTEQUIP, Flag.CURSED))
        .map(sword::is)
        .containsExactly(true, true, false);
    assertThat(Stream.of(Flag.CURSED, Flag.KNOWN_CURSED, Flag.IDENTIFIED))
        .map(dagger::is)
        .containsExactly(true, false, false);
  }
}
