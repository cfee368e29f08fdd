package org.crosswind.game.shops;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.LongMath;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The value of items, and the prices at which shops sell and buy them. Each figure is for the whole
 * stack, and is rounded down at every step.
 */
public final class Prices {
  /** No price is higher. */
  public static final long MOST = 10_000_000_000_000L;

  /** An object's value field is a quarter of its worth, except for gems and money. */
  private static final int MARK_UP = 4;

  private static final int FULL_CHARGES = 50;

  /** Above this much apiece, an offer grows only with the square root of the worth. */
  private static final long EXPENSIVE = 10_000;

  private final int topLevel;

  public Prices(ExperienceTable experience) {
    topLevel = experience.maxLevel();
  }

  /**
   * The worth before any shop or customer is considered. Unidentified things pass for plain ones.
   */
  public static long worth(GameObject item) {
    long face = faceValue(item, item);
    Float fixed = ratio(item, "price_adjustment");
    if (fixed != null) {
      return fixedAt(face, fixed);
    }
    if (item.type() == ObjectType.MONEY || item.type() == ObjectType.GEM) {
      return face;
    }
    long worth = item.isIdentified() ? face : faceValue(item.archetype(), item);
    worth =
        times(
            worth,
            item.is(Flag.BLESSED)
                ? 1.15
                : item.is(Flag.CURSED) ? 0.8 : item.is(Flag.DAMNED) ? 0.6 : 1);
    if (item.isIdentified()) {
      worth =
          times(
              worth,
              Math.pow(
                  1.15, (double) item.get(IntField.MAGIC) - item.archetype().get(IntField.MAGIC)));
    }
    if (item.type() == ObjectType.WAND) {
      worth = times(worth, DeviceFields.charges(item) / (double) FULL_CHARGES);
    }
    return times(worth, MARK_UP);
  }

  /** What the shop on the customer's map charges. */
  public long asked(GameObject item, GameObject customer) {
    long worth = worth(item);
    Float fixed = ratio(item, "price_adjustment_buy");
    if (fixed != null) {
      return fixedAt(worth, fixed);
    }
    if (item.type() == ObjectType.GEM) {
      return times(worth, 1.03);
    }
    ShopTerms shop = shopOf(customer);
    long haggled =
        times(times(worth, item.isCursedOrDamned() ? 0.8 : 1), bargainingFactor(customer));
    return bounded(haggled * shop.greed() / (shop.interest(item) * shop.approval(customer)));
  }

  /** What the shop on the customer's map pays; 0 if it will not buy. */
  public long offered(GameObject item, GameObject customer) {
    long worth = worth(item);
    Float fixed = ratio(item, "price_adjustment_sell");
    if (fixed != null) {
      return fixedAt(worth, fixed);
    }
    if (item.type() == ObjectType.GEM) {
      return times(worth, 0.97);
    }
    ShopTerms shop = shopOf(customer);
    double trust = item.isIdentified() ? 1 : item.is(Flag.BEEN_APPLIED) ? 0.85 : 0.7;
    long apiece = withinShopLimits(times(worth, trust) / 2 / item.count(), shop);
    return bounded(
        (double) (apiece * item.count())
            * shop.interest(item)
            * shop.approval(customer)
            / shop.greed());
  }

  /**
   * A guess at the worth, closer with the skills that identify such things. Looking again gives the
   * same guess.
   */
  public static long estimate(GameObject item, GameObject appraiser) {
    int expertise =
        Expertise.of(item.type()).stream().mapToInt(kind -> level(appraiser, kind)).sum();
    return times(worth(item), 1 + Math.sin(item.tag()) / Math.sqrt(3.0 * expertise + 1));
  }

  /** From 2 down to a half, by charisma and bargaining. */
  private double bargainingFactor(GameObject customer) {
    float charisma =
        (float)
            Doubles.constrainToRange(
                1 / (0.38 * Math.pow(1.06, customer.get(IntField.CHA))), 0.5, 2);
    float skill = (float) (1 - 0.5 * level(customer, SkillKind.BARGAINING) / topLevel);
    return Math.max(0.5f, charisma * skill);
  }

  private static long withinShopLimits(long apiece, ShopTerms shop) {
    long half = shop.most() / 2;
    if (apiece < shop.least()) {
      return 0;
    }
    if (shop.most() > 0 && apiece > half) {
      return Math.min(shop.most(), half + root(apiece - half));
    }
    return apiece > EXPENSIVE ? 8000 + 20 * root(apiece) : apiece;
  }

  private static long root(long number) {
    return LongMath.sqrt(number, RoundingMode.DOWN);
  }

  private static int level(GameObject owner, SkillKind kind) {
    GameObject skill = Skills.find(owner, kind);
    return skill == null ? 0 : Math.max(0, skill.get(IntField.LEVEL));
  }

  private static ShopTerms shopOf(GameObject customer) {
    Square square = customer.location();
    return square == null
        ? ShopTerms.read(new MapHeader(ImmutableMap.of()))
        : ShopTerms.of(square.map());
  }

  private static long faceValue(Attributes kind, GameObject stack) {
    return times(kind.get(IntField.VALUE), stack.count());
  }

  private static @Nullable Float ratio(GameObject item, String key) {
    Double ratio = item.extraReal(key);
    return ratio == null || ratio < 0 ? null : ratio.floatValue();
  }

  /** In single precision, so that 0.7 of 100 is 70 and not 69. */
  private static long fixedAt(long sum, float ratio) {
    return bounded((float) sum * ratio);
  }

  private static long times(long sum, double factor) {
    return bounded(sum * factor);
  }

  private static long bounded(double sum) {
    return Longs.constrainToRange((long) sum, 0, MOST);
  }
}
