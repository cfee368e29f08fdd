package org.crosswind.game.shops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.crosswind.world.Direction.*;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class ShopTest {
  @BeforeEach
  void furnish(Stage stage) {
    Market.furnish(stage);
  }

  private static long wealth(Stage stage, Actor actor) {
    return stage.game().shops.purses.wealth(actor.body());
  }

  @Test
  void theMatChargesWhatWasQuotedAndLetsTheBuyerOut(Stage stage) {
    var hero = Market.shop(stage).enter();
    hero.give("platinacoin", "nrof 5");

    assertThat(hero.type("take ruby")).contains("4 platinum coins and 6 silver coins");
    hero.walk(EAST, 2);

    assertThat(hero.item("ruby").is(Flag.UNPAID)).isFalse();
    assertThat(wealth(stage, hero)).isEqualTo(250 - 206);
    assertThat(hero.square().x()).isGreaterThan(4);
  }

  @Test
  void theMatTurnsBackWhoeverCannotPayForEverything(Stage stage) {
    var hero = Market.shop(stage).enter();
    hero.give("platinacoin", "nrof 5");
    hero.give("pouch", Sketch.thing("ruby", "unpaid 1"));
    hero.type("take ruby");

    hero.walk(EAST, 2);

    assertThat(hero.heard()).contains("short by 3 platinum coins");
    assertThat(hero.square().x()).isEqualTo(2);
    assertThat(wealth(stage, hero)).isEqualTo(250);
    assertThat(UnpaidGoods.in(hero.body())).hasSize(2);
  }

  @Test
  void matsThatTouchStillLeadThrough(Stage stage) {
    var hero = stage.map("@mm.").put('m', "mat").enter();

    hero.walk(EAST);
    assertThat(hero.square().x()).isEqualTo(3);
    hero.walk(WEST);
    assertThat(hero.square().x()).isZero();
  }

  @Test
  void droppingSellsAndTheShopIdentifiesAndShelvesIt(Stage stage) {
    var hero = Market.shop(stage).enter();
    GameObject hat = hero.give("hat", "magic 2", "custom_name Lucky");

    assertThat(hero.type("examine hat"))
        .contains("The shop would pay 1 gold coin and 7 silver coins");
    hero.type("drop hat");

    assertThat(wealth(stage, hero)).isEqualTo(17);
    assertThat(hat.is(Flag.UNPAID) && hat.is(Flag.IDENTIFIED)).isTrue();
    assertThat(hat.get(TextField.CUSTOM_NAME)).isNull();
  }

  @Test
  void moneyShopGoodsAndTriflesAreNotSold(Stage stage) {
    var hero = Market.shop(stage).header("shopmin 100").enter();
    hero.give("hat");
    hero.give("goldcoin");
    hero.type("take ruby");

    assertThat(hero.type("drop all"))
        .contains("makes no offer for the hat")
        .doesNotContain("You sell");

    assertThat(wealth(stage, hero)).isZero();
    assertThat(Market.unpaidOn(hero.map())).isEqualTo(1);
  }

  @Test
  void aListenerCanVetoASaleOrAPurchase(Stage stage) {
    var hero = Market.shop(stage).enter();
    stage.core().events.on(Till.Selling.class, Till.Selling::stop);
    stage.core().events.on(Till.Buying.class, Till.Buying::stop);
    hero.give("hat");
    hero.give("jadecoin");

    hero.type("drop hat");
    hero.type("take ruby");
    hero.walk(EAST, 2);

    assertThat(wealth(stage, hero)).isEqualTo(5000);
    assertThat(hero.carried("ruby")).isZero();
  }

  @Test
  void aBargainEarnsItsSavingAsExperience(Stage stage) {
    var hero = Market.shop(stage).put('@', "hat", "unpaid 1", "price_adjustment_buy 0.75").enter();
    GameObject skill = hero.give("haggling");
    hero.give("jadecoin");

    hero.type("take hat");
    hero.walk(EAST, 2);

    assertThat(skill.get(LongField.EXP)).isEqualTo(25);
  }

  @Test
  void aBargainerReadsTheShopAndNamesFigures(Stage stage) {
    var hero =
        Market.shop(stage)
            .header(
                "shopitems weapon:80;item builder:20;ring:5",
                "shopgreed 1.6",
                "shopmax 100",
                "shoprace elf")
            .enter();
    assertThat(hero.type("examine ruby")).doesNotContainPattern("value at \\d");

    hero.give("haggling");

    assertThat(hero.type("examine ruby")).containsPattern("value at (\\d|nothing)");
    assertThat(hero.type("use_skill barg"))
        .contains("weapon and builder.", "at most 2 platinum", "steep", "no love");
  }

  @Test
  void faultsInAHeaderAreNamedAndTheRestStillCounts() {
    ShopTerms terms =
        ShopTerms.read(
            new MapHeader(
                ImmutableMap.of(
                    "shopitems", " Rings : +500 ;15:-20;wepon:5;bow:lots;;*", "shopgreed", "-1")));

    assertThat(terms.likings())
        .containsExactly(
            entry(ObjectType.RING, 100), entry(ObjectType.WEAPON, -20), entry(ObjectType.BOW, 0));
    assertThat(terms.greed()).isEqualTo(1);
    assertThat(String.join("\n", terms.faults())).contains("'wepon'", "'bow:lots'", "'-1'");
  }

  @Test
  void theInventoryAddsUpTheShelves(Stage stage) {
    var hero =
        Market.shop(stage)
            .put('s', "hat", "unpaid 1")
            .put('@', "prop", "name list", "type 150")
            .enter();

    assertThat(hero.apply("list")).isEqualTo("For sale here:\n7 hats\n1 ruby");
  }

  @Test
  void theTableIdentifiesOneThingForEachFeeOrJustTheMarkedOne(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "prop", "type 139", "slaying money", "food 200", "move_on walk", "no_pick 1")
            .enter();
    List<GameObject> hats =
        IntStream.range(0, 4).mapToObj(magic -> hero.give("hat", "magic " + magic)).toList();
    hero.player().setMarked(hats.get(0));
    hero.give("goldcoin", "nrof 65");

    hero.type("drop 25 gold");
    assertThat(hats).map(GameObject::isIdentified).containsExactly(true, false, false, false);

    hero.type("drop gold");
    assertThat(hats).map(GameObject::isIdentified).containsExactly(true, false, true, true);
    assertThat(hero.underfoot("gold")).isEqualTo(5);
  }
}
