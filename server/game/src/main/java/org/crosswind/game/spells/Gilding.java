package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Working;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.shops.UnpaidGoods;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The alchemy spell: turns what lies within a step into gold nuggets worth from 5 to 40 percent of
 * it, up to its duration in kilograms.
 */
public record Gilding(Conjuring conjuring, Dice dice) implements Working {
  private static final int WORTHLESS_ODDS = 30;

  @Override
  public void work(Cast cast) {
    Square centre = cast.onlyPlayer().square();
    long gramsLeft = 1000L * cast.duration();
    int percent = Math.min(40, 5 + cast.damageBonus());
    for (Square square : SpellTargets.area(centre, 1)) {
      if (Ground.stopsSpells(square) || square.blocks(Moves.WALK)) {
        continue;
      }
      List<GameObject> nuggets =
          List.of(
              conjuring.create(StockName.LARGE_NUGGET.id()),
              conjuring.create(StockName.SMALL_NUGGET.id()));
      long gold = 0;
      int thingsLeft = PileSurface.SPELL_DEPTH;
      for (GameObject item : Reach.onView(square)) {
        if (gramsLeft >= 0 && thingsLeft > 0 && isConvertible(item)) {
          thingsLeft--;
          gramsLeft -= item.get(IntField.WEIGHT);
          gold += worth(item) * percent / 100;
          item.destroy();
        }
      }
      for (GameObject nugget : nuggets) {
        long each = Math.max(1, Prices.worth(nugget));
        if (gold >= each) {
          nugget.set(IntField.NROF, gold / each);
          gold %= each;
          square.add(nugget);
        }
      }
    }
  }

  private static boolean isConvertible(GameObject item) {
    return item.get(IntField.WEIGHT) > 0
        && Hands.isPortable(item)
        && !item.is(Flag.IS_CAULDRON)
        && item.type() != ObjectType.TRANSPORT
        && !UnpaidGoods.taints(item);
  }

  /**
   * The item's value with its contents. Money and gems count half, and now and then an item yields
   * nothing.
   */
  private long worth(GameObject item) {
    long own =
        dice.oneIn(WORTHLESS_ODDS)
            ? 0
            : Prices.worth(item)
                / (item.type() == ObjectType.MONEY || item.type() == ObjectType.GEM ? 2 : 1);
    return Math.min(Prices.MOST, own + Reach.inside(item).stream().mapToLong(this::worth).sum());
  }
}
