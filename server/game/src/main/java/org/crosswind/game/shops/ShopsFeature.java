package org.crosswind.game.shops;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.Roster;

/** Installs money, prices and shops. */
@Internal
public final class ShopsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var identification = setup.get(Identification.class);
    var coinage = setup.share(new Coinage(setup.content.archetypes()));
    var purses = setup.share(new Purses(coinage, setup.objects));
    var prices = setup.share(new Prices(setup.config.experience()));
    var quotes = setup.share(new Quotes(prices, coinage));
    var till = setup.share(new Till(prices, purses, coinage, identification, setup.events));

    setup.behaviours.add(
        new ShopMat(till, setup.get(Teleports.class), setup.get(Movement.class), setup.dice),
        ObjectType.SHOP_MAT);
    setup.behaviours.add(new ShopInventory(), ObjectType.SHOP_INVENTORY);
    setup.behaviours.add(new IdentifyTable(identification), ObjectType.IDENTIFY_ALTAR);
    setup.behaviours.passive(ObjectType.SHOP_FLOOR);

    setup.events.on(
        Examining.Examined.class, seen -> quotes.onExamined(seen.player(), seen.item()));
    setup.events.on(Hands.Taken.class, taken -> quotes.onTaken(taken.player(), taken.item()));
    setup.events.on(
        Hands.Dropped.class, dropped -> till.onDropped(dropped.player(), dropped.item()));
    keepUnpaidGoodsInShops(setup);
  }

  private static void keepUnpaidGoodsInShops(Setup setup) {
    setup.events.on(Hands.Taken.class, taken -> UnpaidGoods.watch(taken.player()));
    setup.events.on(
        Hands.Dropping.class,
        dropping -> UnpaidGoods.onDropping(dropping.player(), dropping.item()));
    setup.events.on(Travel.Arrived.class, arrived -> UnpaidGoods.onArrived(arrived.player()));
    setup.events.on(Clock.Ticked.class, ticked -> setup.roster.all().forEach(UnpaidGoods::watch));
    setup.events.on(PlayerDeath.Died.class, died -> UnpaidGoods.takeBack(died.player()));
    setup.events.on(Roster.Joined.class, joined -> UnpaidGoods.onJoined(joined.player()));
    setup.events.on(Roster.Leaving.class, leaving -> UnpaidGoods.takeBack(leaving.player()));
  }
}
