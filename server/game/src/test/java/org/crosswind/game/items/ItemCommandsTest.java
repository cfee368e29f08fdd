package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class ItemCommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | sword,helm,scroll,ale",
        "weapons | sword",
        "armor | helm",
        "food | bread,ale",
        "misc | scroll"
      })
  void dropallGoesByKind(String kind, String dropped, Stage stage) {
    var hero = stage.map("@").enter();
    Map.of("sword", 15, "helm", 34, "scroll", 111, "bread", 6, "ale", 54, "key", 24)
        .forEach((name, type) -> hero.give("prop", "name " + name, "type " + type, "weight 1"));
    hero.give("prop", "name heirloom", "type 15", "inv_locked 1");

    hero.type("dropall " + kind);

    assertThat(Reach.underfoot(hero.player()))
        .filteredOn(Hands::isPortable)
        .extracting(GameObject::name)
        .containsExactlyInAnyOrderElementsOf(Splitter.on(',').split(dropped));
  }

  @Test
  void renamingTakesANameATagOrTheMark(Stage stage) {
    var hero = stage.newPlayer();
    var ruby = hero.give("ruby");

    hero.type("rename <ruby> to <Red Eye>");
    assertThat(hero.type("examine red eye")).contains("You call it Red Eye.");
    hero.type("rename " + ruby.tag() + " to <Pip>");
    assertThat(hero.type("rename <pip> to <[b]bold>")).contains("letters, digits");
    assertThat(ruby.get(TextField.CUSTOM_NAME)).isEqualTo("Pip");

    assertThat(hero.type("rename")).contains("Name or mark");
    hero.type("mark pip");
    assertThat(hero.type("mark")).contains("the ruby");
    hero.type("rename");
    assertThat(ruby.get(TextField.CUSTOM_NAME)).isNull();
  }

  @Test
  void inventoryListsWhatMatches(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("ruby", "nrof 3");
    hero.give("prop", "name stick");
    hero.give("prop", "name secret", "invisible 1");

    assertThat(hero.type("inventory"))
        .containsPattern("3 rubies +0.06 kg")
        .contains("stick")
        .doesNotContain("secret");
    assertThat(hero.type("inventory rub")).doesNotContain("stick");
  }

  @Test
  void aToolTransformsOneOfAStack(Stage stage) {
    stage.content(
        "formulae", "Object NONE\narch ruby\nyield 2\ningred geode\ncombination 1\ntool prop\n");
    var hero = stage.newPlayer();
    hero.give("prop", "name hammer");
    hero.give("sign", "name geode", "nrof 3");

    assertThat(hero.type("use geode with hammer")).contains("does nothing");
    hero.type("use hammer with geode");

    assertThat(List.of(hero.carried("geode"), hero.carried("ruby"))).containsExactly(2, 2);
  }

  @Test
  void examiningShowsMoreOnceTriedAndAllOnceIdentified(Stage stage) {
    var hero = stage.newPlayer();
    var sword =
        hero.give(
            "prop",
            "name sword",
            "title of Frost",
            "type 15",
            "magic 2",
            "dam 8",
            "resist_cold 20",
            "slaying troll",
            "body_arm -2",
            "weight 1500",
            Sketch.msg("Forged in winter."));

    assertThat(hero.type("examine sword"))
        .contains("more to it", "arm (2)", "1.5 kg")
        .doesNotContain("+2", "dam", "Frost");
    hero.apply("sword");
    assertThat(hero.type("examine sword"))
        .contains("sword +2 (wielded) (dam+8)")
        .doesNotContain("cold", "winter");
    stage.core().identification.identify(sword);
    assertThat(hero.type("examine sword"))
        .contains("sword of Frost +2", "(resist cold +20)", "(slays troll)", "Forged in winter.");
  }

  @Test
  void examiningAMonsterSizesItUp(Stage stage) {
    var hero = stage.newPlayer();
    var ghoul =
        stage.create(
            "prop",
            "name ghoul",
            "monster 1",
            "alive 1",
            "undead 1",
            "level 5",
            "hp 10",
            "maxhp 40",
            "attacktype 4",
            Sketch.msg("@match *\nGrr"));

    assertThat(hero.act(() -> stage.game().items.examining.examine(hero.player(), ghoul)))
        .contains("(undead)(Attacks: fire)", "mightier than you", "badly wounded")
        .doesNotContain("Grr");
  }
}
