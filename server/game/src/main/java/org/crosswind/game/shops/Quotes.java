package org.crosswind.game.shops;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** Tells players what things are worth and how a shop trades. */
public final class Quotes {
  static final Tone LISTING = MessageType.SHOP_LISTING.plain();
  static final Tone PAYMENT = MessageType.SHOP_PAYMENT.plain();
  static final Tone SALE = MessageType.SHOP_SELL.plain();
  static final Tone REMARK = MessageType.SHOP_MISC.plain();

  /** A shop is known for the types that it likes more than this. */
  private static final int NOTABLE_LIKING = 10;

  private final Prices prices;
  private final Coinage coinage;

  public Quotes(Prices prices, Coinage coinage) {
    this.prices = prices;
    this.coinage = coinage;
  }

  /**
   * What the appraiser thinks the item is worth. Only a bargainer or an expert in such things names
   * a figure.
   */
  public String estimate(GameObject item, GameObject appraiser) {
    if (item.type() == ObjectType.MONEY) {
      return coinage.describe(Prices.worth(item));
    }
    long guess = Prices.estimate(item, appraiser);
    boolean trained =
        Stream.concat(Stream.of(SkillKind.BARGAINING), Expertise.of(item.type()).stream())
            .anyMatch(kind -> Skills.find(appraiser, kind) != null);
    return trained ? coinage.describe(guess) : coinage.describeVaguely(guess);
  }

  public void onExamined(Player player, GameObject item) {
    if (item.get(IntField.VALUE) == 0
        || item.is(Flag.STARTEQUIP)
        || item.is(Flag.NO_PICK)
        || item.is(Flag.ALIVE)) {
      return;
    }
    player.tell(Tone.EXAMINE, "You would put the value at " + estimate(item, player.body()) + ".");
    if (item.is(Flag.UNPAID)) {
      player.tell(Tone.EXAMINE, priceTag(player, item));
    } else if (ShopArea.isShopFloor(player.square()) && item.type() != ObjectType.MONEY) {
      player.tell(
          Tone.EXAMINE,
          "The shop would pay " + coinage.describe(prices.offered(item, player.body())) + ".");
    }
  }

  public void onTaken(Player player, GameObject item) {
    if (item.is(Flag.UNPAID)) {
      player.tell(Tone.SUCCESS, priceTag(player, item));
    }
  }

  private String priceTag(Player player, GameObject item) {
    return "The price is " + coinage.describe(prices.asked(item, player.body())) + ".";
  }

  /** What a bargainer can tell of the shop on this map. */
  public void sizeUpShop(Player player) {
    ShopTerms shop = ShopTerms.of(player.square().map());
    if (Stream.of("items", "greed", "min", "max", "race")
        .allMatch(key -> player.square().map().header().text("shop" + key).isEmpty())) {
      player.tell(REMARK, "You see no shop here to size up.");
      return;
    }
    List<String> liked =
        shop.likings().entrySet().stream()
            .filter(entry -> entry.getValue() > NOTABLE_LIKING)
            .map(entry -> entry.getKey().title())
            .toList();
    player.tell(
        LISTING,
        liked.isEmpty()
            ? "This shop has no speciality."
            : "This shop's trade: " + Coinage.listed(liked) + ".");
    var lines = new StringJoiner("\n");
    if (shop.most() > 0) {
      lines.add("It pays at most " + coinage.describe(shop.most()) + " apiece.");
    }
    if (shop.least() > 0) {
      lines.add("It does not bother with anything under " + coinage.describe(shop.least()) + ".");
    }
    if (shop.greed() > 1.1 || shop.greed() < 0.9) {
      lines.add(
          "Its prices are "
              + (shop.greed() > 2
                  ? "outrageous."
                  : shop.greed() > 1.5 ? "steep." : shop.greed() > 1 ? "a little high." : "low."));
    }
    if (!shop.race().isEmpty()) {
      lines.add(
          shop.approval(player.body()) < 1
              ? "The keeper has no love for your kind."
              : "The keeper favours your kind.");
    }
    if (lines.length() > 0) {
      player.tell(REMARK, lines.toString());
    }
  }
}
