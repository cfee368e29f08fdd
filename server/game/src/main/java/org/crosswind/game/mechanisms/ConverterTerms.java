package org.crosswind.game.mechanisms;

import com.google.common.base.CharMatcher;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a converter, which names its reused fields for what they mean. */
public record ConverterTerms(Attributes converter) {
  /** The archetype that it takes, or "money". */
  @Internal
  public @Nullable String wanted() {
    return converter.get(TextField.SLAYING);
  }

  /** How many of the goods, or how much money, make one batch; 0 if any stack does. */
  @Internal
  public int batchSize() {
    return converter.get(IntField.FOOD);
  }

  /** What one batch of these goods takes, which may be the whole stack. */
  private long price(GameObject goods) {
    int price = batchSize();
    return price > 0 ? price : goods.count() * worth(goods);
  }

  public boolean takesMoney() {
    return AltarTerms.MONEY.equals(wanted());
  }

  private long worth(GameObject goods) {
    return takesMoney() ? goods.get(IntField.VALUE) : 1;
  }

  boolean accepts(GameObject goods) {
    if (goods.type() == ObjectType.PLAYER) {
      return false;
    }
    if (takesMoney()) {
      return goods.type() == ObjectType.MONEY && worth(goods) > 0;
    }
    return names(goods.archetype());
  }

  /**
   * Its slaying, unless that is "money", is an archetype's name that may start or end with a star.
   */
  public boolean names(Archetype goods) {
    String wanted = wanted();
    if (wanted == null) {
      return false;
    }
    String id = goods.id();
    String core = CharMatcher.is('*').trimFrom(wanted);
    if (wanted.startsWith("*")) {
      return wanted.endsWith("*") ? id.contains(core) : id.endsWith(core);
    }
    return wanted.endsWith("*") ? id.startsWith(core) : id.equals(core);
  }

  /** How many of the product one batch gives. */
  public int yieldOf(Attributes product) {
    return converter.get(IntField.SP) > 0 ? converter.get(IntField.SP) : product.count();
  }

  /** Whether so many of the product have a higher value than so many of the goods. */
  static boolean isProfit(Attributes goods, long taken, Attributes product, long given) {
    return taken * goods.get(IntField.VALUE) < given * product.get(IntField.VALUE);
  }

  /** No more than its wc, if it has one. */
  long batchesIn(GameObject goods) {
    int limit = converter.get(IntField.WC);
    return Math.min(
        goods.count() * worth(goods) / price(goods), limit > 0 ? limit : Integer.MAX_VALUE);
  }

  /** How many of the goods pay for so many batches. No change is given. */
  int costOf(long batches, GameObject goods) {
    return (int) ((batches * price(goods) + worth(goods) - 1) / worth(goods));
  }
}
