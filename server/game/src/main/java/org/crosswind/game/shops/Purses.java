package org.crosswind.game.shops;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.containers.ContainerTerms;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;

/**
 * Takes money from a player or monster, and pays money to one. Money counts if it is loose, or in a
 * readied container fit for it.
 */
public final class Purses {
  private final Coinage coinage;
  private final ObjectFactory objects;

  public Purses(Coinage coinage, ObjectFactory objects) {
    this.coinage = coinage;
    this.objects = objects;
  }

  /** What the owner can spend, in silver coins. */
  public long wealth(GameObject owner) {
    return moneyHolders(owner)
        .flatMap(Purses::moneyIn)
        .mapToLong(money -> Coinage.worth(money) * money.count())
        .reduce(0, LongMath::saturatedAdd);
  }

  /**
   * Takes the sum, small coins first, and gives change. Takes nothing and returns false if the
   * owner has too little.
   */
  public boolean pay(GameObject owner, long sum) {
    checkArgument(sum >= 0, "cannot pay %s", sum);
    if (sum > wealth(owner)) {
      return false;
    }
    Comparator<GameObject> order =
        Comparator.comparing((GameObject money) -> !coinage.isStandardCoin(money))
            .thenComparingLong(Coinage::worth);
    long owed = sum;
    for (GameObject purse : moneyHolders(owner).toList()) {
      for (GameObject money : moneyIn(purse).sorted(order).toList()) {
        if (owed <= 0) {
          return true;
        }
        int spent = (int) Math.min(money.count(), (owed - 1) / Coinage.worth(money) + 1);
        owed -= spent * Coinage.worth(money);
        money.consume(spent);
        if (owed < 0) {
          payOut(-owed, coinage.changeFor(money), List.of(), purse);
        }
      }
    }
    return true;
  }

  /**
   * Gives up to {@link Prices#MOST} in everyday coins, into readied money pouches while they have
   * room.
   */
  public void give(GameObject owner, long sum) {
    checkArgument(sum >= 0 && sum <= Prices.MOST, "cannot give %s", sum);
    payOut(
        sum,
        coinage.usualCoins(),
        moneyHolders(owner)
            .filter(purse -> purse != owner && new ContainerTerms(purse).speciality() != null)
            .toList(),
        owner);
  }

  private void payOut(
      long sum, List<Archetype> coins, List<GameObject> pouches, GameObject overflow) {
    long left = sum;
    for (Archetype coin : coins) {
      long count = left / Coinage.worth(coin);
      left %= Coinage.worth(coin);
      for (GameObject pouch : pouches) {
        long room = new ContainerTerms(pouch).capacity() - pouch.inventory().weight();
        long fitting =
            Longs.constrainToRange(room / Math.max(1, coin.get(IntField.WEIGHT)), 0, count);
        addCoins(coin, fitting, pouch);
        count -= fitting;
      }
      addCoins(coin, count, overflow);
    }
  }

  private void addCoins(Archetype coin, long count, GameObject holder) {
    for (long left = count; left > 0; left -= Integer.MAX_VALUE) {
      GameObject stack = objects.create(coin);
      stack.set(IntField.NROF, left);
      holder.inventory().add(stack);
    }
  }

  private static Stream<GameObject> moneyHolders(GameObject holder) {
    return Stream.concat(
        Stream.of(holder),
        Lists.reverse(holder.contents()).stream()
            .filter(Purses::isPouch)
            .flatMap(Purses::moneyHolders));
  }

  private static boolean isPouch(GameObject item) {
    String race = new ContainerTerms(item).speciality();
    return item.type() == ObjectType.CONTAINER
        && item.is(Flag.APPLIED)
        && !item.is(Flag.UNPAID)
        && (race == null || race.contains("gold"));
  }

  private static Stream<GameObject> moneyIn(GameObject purse) {
    return purse.contents().stream()
        .filter(
            item ->
                item.type() == ObjectType.MONEY
                    && Coinage.worth(item) > 0
                    && !item.is(Flag.UNPAID));
  }
}
