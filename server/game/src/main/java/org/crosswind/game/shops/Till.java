package org.crosswind.game.shops;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Buys and sells items in a shop. */
public final class Till {
  /** A player who can afford it is about to pay for an item. */
  public record Buying(Player player, GameObject item, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** A player has dropped an item in a shop, which is about to buy it. */
  public record Selling(Player player, GameObject item, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * A player got a better price than the thing is worth, which is worth this much experience to a
   * bargainer.
   */
  public record Bargained(Player player, long experience) {}

  private final Prices prices;
  private final Purses purses;
  private final Coinage coinage;
  private final Identification identification;
  private final Events events;

  public Till(
      Prices prices, Purses purses, Coinage coinage, Identification identification, Events events) {
    this.prices = prices;
    this.purses = purses;
    this.coinage = coinage;
    this.identification = identification;
    this.events = events;
  }

  /**
   * Pays for all the player's unpaid goods. If they cost too much it pays for none, and returns
   * false.
   */
  public boolean checkOut(Player player) {
    GameObject body = player.body();
    List<GameObject> goods = UnpaidGoods.in(body);
    long bill =
        goods.stream()
            .mapToLong(item -> prices.asked(item, body))
            .reduce(0, LongMath::saturatedAdd);
    long wealth = purses.wealth(body);
    if (bill > wealth) {
      player.tell(
          Quotes.PAYMENT,
          "Your bill for "
              + (goods.size() == 1 ? "one thing" : goods.size() + " things")
              + " comes to "
              + coinage.describe(bill)
              + ". You have "
              + coinage.describe(wealth)
              + ", and are short by "
              + coinage.describe(bill - wealth)
              + ".");
      return false;
    }
    // What is in a container is paid for first, or the container could merge with goods still in
    // it.
    Lists.reverse(goods).forEach(item -> buy(player, item));
    return true;
  }

  private void buy(Player player, GameObject item) {
    if (events.stopped(new Buying(player, item, new Stoppable.Outcome()))
        || !item.isInside(player.body())) {
      return;
    }
    long price = prices.asked(item, player.body());
    if (purses.pay(player.body(), price)) {
      item.set(Flag.UNPAID, false);
      player.tell(
          Quotes.PAYMENT,
          "You buy " + ItemNames.counted(item) + " for " + coinage.describe(price) + ".");
      reward(player, Prices.worth(item) - price);
      item.mergeWithNeighbours();
    }
  }

  /** Sells what a player has just dropped, if it lies on a shop's floor. */
  public void onDropped(Player player, GameObject item) {
    Square square = item.square();
    if (square == null
        || !ShopArea.isShopFloor(square)
        || item.is(Flag.UNPAID)
        || item.type() == ObjectType.MONEY
        || events.stopped(new Selling(player, item, new Stoppable.Outcome()))
        || item.square() != square) {
      return;
    }
    long price = prices.offered(item, player.body());
    if (price == 0) {
      player.tell(Quotes.SALE, "The shop makes no offer for " + ItemNames.counted(item) + ".");
      return;
    }
    player.tell(
        Quotes.SALE,
        "You sell " + ItemNames.counted(item) + " for " + coinage.describe(price) + ".");
    purses.give(player.body(), price);
    reward(player, (price - Prices.worth(item)) / 10);
    item.set(TextField.CUSTOM_NAME, null);
    item.set(Flag.UNPAID, true);
    identification.identify(item);
  }

  private void reward(Player player, long experience) {
    if (experience > 0) {
      events.fire(new Bargained(player, experience));
    }
  }
}
