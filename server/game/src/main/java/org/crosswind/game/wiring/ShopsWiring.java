package org.crosswind.game.wiring;

import org.crosswind.game.shops.Coinage;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.shops.Purses;
import org.crosswind.game.shops.Quotes;
import org.crosswind.game.shops.Till;

/** The services of money, prices and shops, for the other modules and for outside programs. */
public final class ShopsWiring {
  public final Coinage coinage;
  public final Purses purses;
  public final Prices prices;
  public final Quotes quotes;
  public final Till till;

  public ShopsWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    coinage = core.service(Coinage.class);
    purses = core.service(Purses.class);
    prices = core.service(Prices.class);
    quotes = core.service(Quotes.class);
    till = core.service(Till.class);
  }
}
