package org.crosswind.game.wiring;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Roster;
import org.crosswind.game.shops.Coinage;
import org.crosswind.game.shops.IdentifyTable;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.shops.Purses;
import org.crosswind.game.shops.Quotes;
import org.crosswind.game.shops.ShopInventory;
import org.crosswind.game.shops.ShopMat;
import org.crosswind.game.shops.Till;
import org.crosswind.game.shops.UnpaidGoods;

/** Builds and registers money, prices and shops. */
public final class ShopsWiring {
  public final Coinage coinage;
  public final Purses purses;
  public final Prices prices;
  public final Quotes quotes;
  public final Till till;

  public ShopsWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    coinage = new Coinage(core.content.archetypes());
    purses = new Purses(coinage, core.objects);
    prices = new Prices(core.config.experience());
    quotes = new Quotes(prices, coinage);
    till = new Till(prices, purses, coinage, core.identification, core.events);

    core.behaviours.add(
        new ShopMat(till, mechanisms.teleports, core.movement, core.dice), ObjectType.SHOP_MAT);
    core.behaviours.add(new ShopInventory(), ObjectType.SHOP_INVENTORY);
    core.behaviours.add(new IdentifyTable(core.identification), ObjectType.IDENTIFY_ALTAR);
    core.behaviours.passive(ObjectType.SHOP_FLOOR);

    core.events.on(Examining.Examined.class, seen -> quotes.onExamined(seen.player(), seen.item()));
    core.events.on(Hands.Taken.class, taken -> quotes.onTaken(taken.player(), taken.item()));
    core.events.on(
        Hands.Dropped.class, dropped -> till.onDropped(dropped.player(), dropped.item()));
    keepUnpaidGoodsIn(core);
  }

  private static void keepUnpaidGoodsIn(Core core) {
    core.events.on(Hands.Taken.class, taken -> UnpaidGoods.watch(taken.player()));
    core.events.on(
        Hands.Dropping.class,
        dropping -> UnpaidGoods.onDropping(dropping.player(), dropping.item()));
    core.events.on(Travel.Arrived.class, arrived -> UnpaidGoods.onArrived(arrived.player()));
    core.events.on(Clock.Ticked.class, ticked -> core.roster.all().forEach(UnpaidGoods::watch));
    core.events.on(PlayerDeath.Died.class, died -> UnpaidGoods.takeBack(died.player()));
    core.events.on(Roster.Joined.class, joined -> UnpaidGoods.onJoined(joined.player()));
    core.events.on(Roster.Leaving.class, leaving -> UnpaidGoods.takeBack(leaving.player()));
  }
}
