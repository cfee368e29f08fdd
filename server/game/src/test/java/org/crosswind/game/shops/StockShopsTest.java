package org.crosswind.game.shops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.wiring.ShopsWiring;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class StockShopsTest {
  private static final Map<String, List<String>> HEADERS =
      Map.of(
          "plain", List.of(),
          "armoury", List.of("shopitems weapon:80;armour:30;*:-50", "shopmax 3000"),
          "jeweller",
              List.of(
                  "shopitems ring:100;amulet:65;food:-100",
                  "shopgreed 1.3",
                  "shopmin 50",
                  "shoprace dwarf"),
          "haggler", List.of("shopitems *:40", "shopgreed 0.95", "shoprace human"));

  @Test
  void pricesAreThoseOfTheCServer(Stage stage) throws IOException {
    var customers = new HashMap<String, Actor>();
    HEADERS.forEach(
        (shop, header) ->
            customers.put(shop, stage.map("@").header(header.toArray(String[]::new)).enter()));
    customers.get("haggler").give("skill_bargaining", "level 40", "can_use_skill 1");
    Prices prices = stage.game().shops.prices;
    List<String> quoted =
        Resources.readLines(getClass().getResource("prices.txt"), UTF_8).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();

    List<String> ours =
        quoted.stream()
            .map(
                line -> {
                  List<String> columns = Splitter.on('|').splitToList(line);
                  List<String> words = Splitter.on(' ').splitToList(columns.get(2));
                  GameObject item =
                      stage.create(
                          words.get(0),
                          words.stream()
                              .skip(1)
                              .map(field -> field.replace('=', ' '))
                              .toArray(String[]::new));
                  GameObject customer = customers.get(columns.get(0)).body();
                  customer.set(IntField.CHA, Integer.parseInt(columns.get(1)));
                  return String.join("|", columns.subList(0, 3))
                      + "|"
                      + prices.asked(item, customer)
                      + "|"
                      + prices.offered(item, customer);
                })
            .toList();

    assertThat(ours).hasSize(200).containsExactlyElementsOf(quoted);
  }

  @Test
  void aWarriorSellsASwordInScornAndBuysItBack(Stage stage) {
    var hero = stage.newPlayer().goTo("/scorn/shops/weaponshop");
    ShopsWiring shops = stage.game().shops;
    GameObject sword = hero.give("sword", "identified 1", "name heirloom");
    hero.give("platinacoin", "nrof 50");
    long purse = shops.purses.wealth(hero.body());

    hero.walk(Direction.EAST);
    assertThat(hero.square().y()).isLessThan(19);
    assertThat(Market.unpaidOn(hero.map())).isGreaterThan(20);
    hero.act(() -> stage.core().travel.arrive(hero.player(), hero.map().square(12, 16)));
    long offered = shops.prices.offered(sword, hero.body());
    hero.type("drop heirloom");
    assertThat(shops.purses.wealth(hero.body())).isEqualTo(purse + offered).isGreaterThan(purse);

    hero.type("take heirloom");
    long asked = shops.prices.asked(sword, hero.body());
    hero.walk(Direction.SOUTH);

    assertThat(hero.square().y()).isGreaterThan(17);
    assertThat(hero.item("heirloom").is(Flag.UNPAID)).isFalse();
    assertThat(shops.purses.wealth(hero.body()))
        .isEqualTo(purse + offered - asked)
        .isLessThan(purse);
  }
}
