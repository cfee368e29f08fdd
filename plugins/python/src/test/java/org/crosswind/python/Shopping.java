package org.crosswind.python;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.shops.Prices;
import org.crosswind.world.GameObject;

/** A bot's errands to Scorn's shops. */
final class Shopping {
  private static final int MOST_PIECES = 5;

  /** Food that weighs more grams than this for each point is too heavy to take along. */
  private static final int HEAVIEST_FOOD = 40;

  private final Walkthrough play;
  private final Bot bot;
  private final Supplies supplies;

  Shopping(Walkthrough play) {
    this.play = play;
    this.bot = play.bot;
    this.supplies = play.supplies;
  }

  /** Takes an item in a shop, and pays for it on the way out. */
  private void buy(Site shop, String what, Predicate<GameObject> test) {
    Predicate<GameObject> onSale = test.and(item -> item.is(Flag.UNPAID));
    play.until(
        "buy " + what,
        shop,
        () -> bot.body().inventory().find(onSale) != null,
        () -> play.collect(play.require(what, onSale)));
    play.goTo(Site.TOWN);
  }

  /** Sells the gems and trinkets that the shop will pay for. */
  void sellLoot(Site shop) {
    play.approach(
        shop, "the shop's floor", item -> item.is(Flag.UNPAID) && item.holder() == null, 0);
    bot.inventory().stream().filter(Supplies::isForSale).forEach(bot::drop);
    play.goTo(Site.TOWN);
  }

  /** Buys food until the bot has enough for a dungeon, or can afford no more. */
  void buyFood() {
    Prices prices = bot.stage.game().shops.prices;
    Predicate<GameObject> affordable =
        item ->
            item.is(Flag.UNPAID)
                && Supplies.isFood(item)
                && item.get(IntField.FOOD) * HEAVIEST_FOOD > item.get(IntField.WEIGHT)
                && prices.asked(item, bot.body())
                    <= Math.min(bot.wealth(), item.count() * (long) item.get(IntField.FOOD));
    while (!supplies.hasFoodReserve()) {
      play.goTo(Site.FOOD_SHOP);
      if (play.find(affordable) == null) {
        return;
      }
      buy(Site.FOOD_SHOP, "food", affordable);
    }
  }

  /** Buys the armour that helps most, piece by piece, while the money lasts. */
  void buyArmour() {
    Prices prices = bot.stage.game().shops.prices;
    for (int pieces = 0; pieces < MOST_PIECES; pieces++) {
      play.goTo(Site.ARMOUR_SHOP);
      long budget = bot.wealth() * 2 / 3;
      Optional<GameObject> best =
          bot.square().map().squares().stream()
              .flatMap(square -> square.withoutPlayers().stream())
              .filter(item -> item.is(Flag.UNPAID) && item.type() != ObjectType.WEAPON)
              .filter(item -> supplies.gain(item) > 0.5)
              .filter(item -> prices.asked(item, bot.body()) <= budget)
              .max(Comparator.comparingDouble(supplies::gain));
      if (best.isEmpty()) {
        return;
      }
      buy(Site.ARMOUR_SHOP, best.get().name(), item -> item == best.get());
    }
  }

  /** Reads the books that the bot has, and buys the one with its attack spell if it must. */
  void learnSpell() {
    String spell = bot.vocation.spell;
    Runnable read =
        () ->
            bot.inventory().stream()
                .filter(item -> item.type() == ObjectType.SPELLBOOK)
                .forEach(bot::apply);
    read.run();
    play.attempt(
        "learn " + spell,
        () -> bot.knows(spell),
        () -> {
          buy(
              Site.BOOK_SHOP,
              "a book of " + spell,
              book -> book.inventory().find(Walkthrough.named(spell)) != null);
          read.run();
        });
  }
}
