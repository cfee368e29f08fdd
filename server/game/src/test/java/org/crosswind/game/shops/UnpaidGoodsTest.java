package org.crosswind.game.shops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.*;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class UnpaidGoodsTest {
  private GameMap shop;

  @BeforeEach
  void furnish(Stage stage) {
    Market.furnish(stage);
  }

  /** A shopper with one ruby in hand and another in a pouch. */
  private Actor shopperIn(Sketch sketch) {
    Actor hero = sketch.enter();
    shop = hero.map();
    hero.give("pouch", Sketch.thing("ruby", "unpaid 1"));
    hero.type("take ruby");
    assertThat(UnpaidGoods.in(hero.body())).hasSize(2);
    return hero;
  }

  private void assertLeftBehind(Actor hero) {
    assertThat(UnpaidGoods.in(hero.body())).isEmpty();
    assertThat(hero.carried("ruby")).isZero();
    assertThat(shop.square(1, 2).find(ObjectType.GEM).count()).isEqualTo(2);
    assertThat(Market.unpaidOn(shop)).isEqualTo(2);
  }

  @Test
  void recallLeavesThem(Stage stage) {
    var hero = shopperIn(Market.shop(stage));

    hero.act(() -> stage.core().travel.send(hero.player(), hero.player().bed(), "", () -> {}));

    assertThat(hero.map()).isNotSameAs(shop);
    assertLeftBehind(hero);
  }

  @Test
  void anExitLeavesThem(Stage stage) {
    var hero =
        shopperIn(Market.shop(stage).put('s', "exit", "slaying /stage/lobby", "move_on walk"));

    hero.walk(NORTH);

    assertThat(hero.map()).isNotSameAs(shop);
    assertLeftBehind(hero);
  }

  @Test
  void aTeleporterToTheStreetLeavesThem(Stage stage) {
    var hero =
        shopperIn(
            Market.shop(stage)
                .put(
                    's',
                    "prop",
                    "type 41",
                    "hp 7",
                    "sp 2",
                    "speed 1",
                    "no_pick 1",
                    "activate_on_push 1"));

    hero.walk(NORTH);
    stage.runUntil(() -> hero.square().x() == 7);

    assertLeftBehind(hero);
  }

  @Test
  void flyingOverTheMatLeavesThem(Stage stage) {
    var hero =
        shopperIn(
            stage
                .map("#####\n#####\n#@m.#")
                .put('@', "shop_floor")
                .put('@', "ruby", "unpaid 1")
                .put('m', "mat"));
    hero.give("prop", "type 114", "applied 1", "move_type fly_high");
    stage.tick();

    hero.walk(EAST, 2);

    assertThat(hero.square().x()).isEqualTo(3);
    assertLeftBehind(hero);
  }

  @Test
  void deathLeavesThem(Stage stage) {
    var hero = shopperIn(Market.shop(stage));

    hero.act(() -> stage.game().combat.playerDeath.kill(hero.player(), "a test"));

    assertLeftBehind(hero);
  }

  @Test
  void loggingOutLeavesThem(Stage stage) {
    var hero = shopperIn(Market.shop(stage));

    hero.player().leave(Player.Parting.DISCONNECTED);
    stage.tick();

    assertThat(Market.unpaidOn(shop)).isEqualTo(2);
    assertLeftBehind(stage.resume("Ada"));
  }

  @Test
  void aCrashLeavesThem(Stage stage) {
    shopperIn(Market.shop(stage));
    stage.tick(2 * Checkpoints.INTERVAL);

    stage.crash();
    var hero = stage.resume("Ada");

    assertThat(hero.carried("pouch")).isEqualTo(1);
    assertThat(UnpaidGoods.in(hero.body())).isEmpty();
    assertThat(hero.item("ruby").is(Flag.UNPAID)).isTrue();
  }

  @Test
  void theyGoAlongToAnotherFloorOfTheShop(Stage stage) {
    String upstairs = stage.map("@s").put('s', "shop_floor").save();
    var hero = shopperIn(Market.shop(stage));

    hero.goTo(upstairs);
    GameMap floor = hero.map();
    assertThat(UnpaidGoods.in(hero.body())).hasSize(2);

    hero.goTo("/stage/lobby");
    assertThat(Market.unpaidOn(floor)).isEqualTo(2);
  }

  @Test
  void theyCannotBeThrownOrDroppedInABagOrDownAPit(Stage stage) {
    var hero = shopperIn(Market.shop(stage).put('s', "prop", "type 94", "no_pick 1"));
    hero.give("haggling", "subtype 25", "skill throwing");

    assertThat(hero.type("throw ruby")).contains("not paid");
    assertThat(hero.type("throw pouch")).contains("not paid");
    assertThat(hero.move(hero.item("pouch"), null, 0)).contains("Take the shop's goods out");
    hero.walk(NORTH);
    assertThat(hero.type("drop ruby")).contains("no place");

    assertThat(UnpaidGoods.in(hero.body())).hasSize(2);
  }

  @Test
  void aCreatureCrossesTheMatWithoutThem(Stage stage) {
    GameMap map = Market.shop(stage).load();
    GameObject mule =
        stage.create("prop", "alive 1", Sketch.thing("pouch", Sketch.thing("ruby", "unpaid 1")));

    stage.core().movement.move(mule, map.square(3, 2), mule);

    assertThat(mule.square().x()).isGreaterThan(4);
    assertThat(UnpaidGoods.in(mule)).isEmpty();
    assertThat(Market.unpaidOn(map)).isEqualTo(2);
  }
}
