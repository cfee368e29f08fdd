package org.crosswind.game.wiring;

import org.crosswind.game.magic.Casting;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.magic.Worship;

/** The services of spell casting, for the other modules and for outside programs. */
@SuppressWarnings("deprecation") // Its released constructor takes a GoodsWiring.
public final class MagicWiring {
  public final Workings workings;
  public final Casting casting;
  public final SpellLore lore;
  public final Worship worship;
  public final Tariff tariff;
  public final Conjuring conjuring;
  public final Mishaps mishaps;
  public final Inscription inscription;

  public MagicWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      GoodsWiring goods,
      MonstersWiring monsters,
      ShopsWiring shops,
      SkillsWiring skills) {
    workings = core.service(Workings.class);
    casting = core.service(Casting.class);
    lore = core.service(SpellLore.class);
    worship = core.service(Worship.class);
    tariff = core.service(Tariff.class);
    conjuring = core.service(Conjuring.class);
    mishaps = core.service(Mishaps.class);
    inscription = core.service(Inscription.class);
  }
}
