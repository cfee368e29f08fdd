package org.crosswind.game.shops;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.world.GameObject;

/** The world's coins, and sums of money in words. Every sum is in silver coins. */
public final class Coinage {
  private static final List<String> COINS =
      Stream.of(
              StockName.AMBER_COIN,
              StockName.JADE_COIN,
              StockName.PLATINUM_COIN,
              StockName.GOLD_COIN,
              StockName.SILVER_COIN)
          .map(StockName::id)
          .toList();

  /** Shops accept the first two, amber and jade, but neither quote prices nor pay in them. */
  private static final int RARE = 2;

  private final Catalogue<Archetype> archetypes;

  public Coinage(Catalogue<Archetype> archetypes) {
    this.archetypes = archetypes;
  }

  /** The coins that the content defines, largest first, leaving out so many of the five largest. */
  private List<Archetype> from(int largest) {
    return COINS.stream()
        .skip(Ints.constrainToRange(largest, 0, COINS.size() - 1))
        .map(archetypes::find)
        .filter(Objects::nonNull)
        .filter(coin -> worth(coin) > 0)
        .toList();
  }

  /** Platinum, gold and silver. */
  List<Archetype> usualCoins() {
    return from(RARE);
  }

  /** The coins that change for this one is given in, largest first. */
  List<Archetype> changeFor(GameObject money) {
    return isStandardCoin(money)
        ? from(0).stream().filter(coin -> worth(coin) < worth(money)).toList()
        : usualCoins();
  }

  /** Whether it is one of the five coins at its usual value, rather than a note or a token. */
  boolean isStandardCoin(GameObject money) {
    return COINS.contains(money.archetype().id()) && worth(money) == worth(money.archetype());
  }

  static long worth(Attributes coin) {
    return coin.get(IntField.VALUE);
  }

  /** Such as "2 platinum coins, 1 gold coin and 3 silver coins". */
  public String describe(long sum) {
    return describe(sum, RARE);
  }

  /**
   * @param largest the largest coin to count in: 0 is amber, then jade, platinum, gold and silver
   */
  public String describe(long sum, int largest) {
    var parts = new ArrayList<String>();
    long left = sum;
    for (Archetype coin : from(largest)) {
      long count = left / worth(coin);
      if (count > 0) {
        parts.add(count + " " + (count == 1 ? coin.name() : coin.pluralName()));
        left %= worth(coin);
      }
    }
    return parts.isEmpty() ? "nothing" : listed(parts);
  }

  /** A sum as a player with no skill to appraise it is told it. */
  String describeVaguely(long sum) {
    for (Archetype coin : usualCoins()) {
      long count = sum / worth(coin);
      if (count > 0) {
        return count == 1
            ? "a " + coin.name() + " or so"
            : roughCount(count) + " " + coin.pluralName();
      }
    }
    return "nothing";
  }

  private static String roughCount(long count) {
    if (count < 25) {
      return count < 5 ? "two or three" : count < 10 ? "a handful of" : "a dozen or two";
    }
    return count < 100 ? "dozens of" : count < 1000 ? "hundreds of" : "thousands of";
  }

  /** Such as "a, b and c". */
  static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
