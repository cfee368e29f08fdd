package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What applying and picking up do besides their purpose. */
@Staged
class SideEffectsTest {
  @Test
  @Stock
  void aCursedPotionOfASpellBurnsTheBystandersToo(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject near = ring.dummy(2);
    GameObject far = ring.dummy(3);
    ring.hero().body().set(Flag.NO_DAMAGE, true);
    ring.hero().give("potion_generic", "name dose", "cursed 1", Sketch.thing("spell_heal"));

    ring.hero().apply("dose");
    stage.tick(60);

    assertThat(near.get(IntField.HP)).isLessThan(1000);
    assertThat(far.get(IntField.HP)).isEqualTo(1000);
  }

  @Test
  void anItemsAnimSuffixPlaysOnItsUser(Stage stage) {
    stage
        .pictures("sip.111")
        .content(
            "face",
            "animation idle\nhuman.111\nhuman.111\nmina\nanimation idle_sip\nsip.111\nsip.111\nsip.111\nmina\n");
    Actor hero = stage.map("@").enter();
    hero.body().setAnimation(stage.core().content.faces().findAnimation("idle"));
    hero.give("prop", "name water", "type 54");
    hero.give("prop", "name tea", "type 54", "anim_suffix sip");

    hero.apply("water");
    assertThat(hero.body().shownFace().name()).isEqualTo("human.111");
    hero.apply("tea");
    assertThat(hero.body().shownFace().name()).isEqualTo("sip.111");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatAMarkedPlayerPicksUpIsMarkedUnlessMastersAreReal(boolean real, Stage stage) {
    Actor hero =
        stage.config("settings", "real_wiz " + real + "\n").map("@").put('@', "ruby").enter();
    hero.body().set(Flag.WAS_WIZ, true);

    hero.type("take ruby");

    assertThat(hero.carried("ruby")).isOne();
    assertThat(hero.item("ruby").is(Flag.WAS_WIZ)).isEqualTo(!real);
  }

  @Test
  @Stock
  void aBooksTriggerHearsTheWordsAndCanKeepThemOut(Stage stage) {
    Actor hero = stage.map("@").enter();
    for (String skill : List.of("literacy", "inscription")) {
      stage.game().combat.skillTools.practice(hero.body(), skill).set(Flag.CAN_USE_SKILL, true);
    }
    var heard = new ArrayList<String>();
    stage
        .game()
        .quests
        .hooks
        .add("Test", (hook, occasion) -> heard.add(occasion.message()) ? 1 : 0);
    GameObject book =
        hero.give("book_clasp", Sketch.thing("event_trigger", "title Test", "slaying any"));
    hero.player().setMarked(book);

    hero.type("use_skill inscription dear diary");

    assertThat(heard).containsExactly("dear diary");
    assertThat(book.get(TextField.MSG)).isNull();
  }
}
