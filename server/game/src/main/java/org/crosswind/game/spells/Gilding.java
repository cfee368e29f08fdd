package org.crosswind.game.spells;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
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
 * it, from the bottom of each pile and up to its duration in kilograms. What an item yields is
 * rounded down to whole nuggets.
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
      long large = Math.max(1, Prices.worth(nuggets.get(0)));
      long small = Math.max(1, Prices.worth(nuggets.get(1)));
      long gold = 0;
      int thingsLeft = PileSurface.SPELL_DEPTH;
      for (GameObject item : Lists.reverse(Reach.onView(square))) {
        if (gramsLeft >= 0 && thingsLeft > 0 && isConvertible(item)) {
          thingsLeft--;
          for (GameObject each : withContents(item).toList()) {
            long value = worth(each) * percent / 100;
            gold = Math.min(Prices.MOST, gold + value - value % large % small);
            gramsLeft -= each.get(IntField.WEIGHT);
          }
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

  private static Stream<GameObject> withContents(GameObject item) {
    return Stream.concat(
        Stream.of(item), Reach.inside(item).stream().flatMap(Gilding::withContents));
  }

  private static boolean isConvertible(GameObject item) {
    return item.get(IntField.WEIGHT) > 0
        && Hands.isPortable(item)
        && !item.is(Flag.IS_CAULDRON)
        && item.type() != ObjectType.TRANSPORT
        && !UnpaidGoods.taints(item);
  }

  /** Money and gems count half, and now and then an item yields nothing. */
  private long worth(GameObject item) {
    return dice.oneIn(WORTHLESS_ODDS)
        ? 0
        : Prices.worth(item)
            / (item.type() == ObjectType.MONEY || item.type() == ObjectType.GEM ? 2 : 1);
  }
}
