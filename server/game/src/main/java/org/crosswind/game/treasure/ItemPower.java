package org.crosswind.game.treasure;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Longs;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.WeaponFields;

/**
 * Calculates an item's item power, which limits how much enchanted equipment a character can wear.
 */
public final class ItemPower {
  private static final ImmutableIntArray BY_ENCHANTMENTS =
      ImmutableIntArray.copyOf(
          new int[] {0, 0, 1, 2, 3, 4, 5, 7, 9, 11, 13, 15, 18, 21, 24, 27, 30, 35, 40, 45, 50});
  private static final ImmutableMap<Flag, Integer> ABILITIES =
      ImmutableMap.of(
          Flag.LIFESAVE,
          5,
          Flag.REFLECT_SPELL,
          3,
          Flag.REFLECT_MISSILE,
          2,
          Flag.XRAYS,
          2,
          Flag.STEALTH,
          1,
          Flag.CAN_SEE_IN_DARK,
          1,
          Flag.MAKE_INVISIBLE,
          1);

  private ItemPower() {}

  public static int forEnchantments(long count) {
    return BY_ENCHANTMENTS.get(
        (int) Longs.constrainToRange(count, 0, BY_ENCHANTMENTS.length() - 1));
  }

  public static int of(Attributes item) {
    int resistance = IntField.RESISTANCES.stream().skip(1).mapToInt(item::get).sum();
    long count =
        IntField.STATS.stream().mapToLong(item::get).sum()
            + (resistance + 10 * Integer.signum(resistance)) / 20
            + item.get(IntField.MAGIC)
            + item.get(IntField.LUCK)
            + bits(item, IntField.PATH_ATTUNED)
            - bits(item, IntField.PATH_REPELLED)
            - 2L * bits(item, IntField.PATH_DENIED)
            + ABILITIES.entrySet().stream()
                .filter(gift -> item.is(gift.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    if (item.type() == ObjectType.WEAPON) {
      count += bits(item, IntField.ATTACKTYPE) + (WeaponFields.slays(item) == null ? 0 : 2);
    }
    if (item.type() == ObjectType.WEAPON || item.type().isWorn()) {
      count +=
          Stream.of(IntField.FOOD, IntField.HP, IntField.SP, IntField.GRACE)
                  .mapToLong(item::get)
                  .sum()
              + item.get(LongField.EXP);
    }
    return forEnchantments(count);
  }

  /** The first bit, physical attacks or the path of protection, is free. */
  private static int bits(Attributes item, IntField field) {
    return Integer.bitCount(item.get(field) >>> 1);
  }
}
