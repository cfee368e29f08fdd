package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The converter, which trades what is dropped on it for something else in whole batches, and leaves
 * the remainder on the square. In a shop, what it gives has to be paid for, and it burns unpaid
 * goods.
 */
public final class Converter implements Behaviour {
  private final Workshop workshop;
  private final boolean allowsProfit;

  /**
   * @param allowsProfit whether a converter may give more value than it takes
   */
  public Converter(Workshop workshop, boolean allowsProfit) {
    this.workshop = workshop;
    this.allowsProfit = allowsProfit;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    var terms = new ConverterTerms(self);
    if (!terms.accepts(mover)) {
      return;
    }
    if (mover.is(Flag.UNPAID)) {
      if (terms.batchesIn(mover) > 0) {
        mover.destroy();
        workshop.showFlames(self);
      }
      return;
    }
    GameObject goods = mover.mergeWithNeighbours();
    if (terms.batchesIn(goods) == 0) {
      return;
    }
    GameObject product = workshop.make(self);
    if (product == null || !trade(self, goods, product)) {
      Player.tell(cause, Tone.APPLY_FAILED, "The " + self.name() + " is out of order.");
      workshop.showFlames(self);
    }
  }

  private boolean trade(GameObject converter, GameObject goods, GameObject product) {
    var terms = new ConverterTerms(converter);
    int each = terms.yieldOf(product);
    long batches = Math.min(terms.batchesIn(goods), Integer.MAX_VALUE / each);
    int cost = terms.costOf(batches, goods);
    boolean forSale =
        product.type() != ObjectType.MONEY
            && requireNonNull(converter.square()).find(ObjectType.SHOP_FLOOR) != null;
    if (!allowsProfit
        && !forSale
        && ConverterTerms.isProfit(goods, cost, product, batches * each)) {
      return false;
    }
    if (batches * each != product.count()) {
      product.set(IntField.NROF, batches * each);
    }
    product.set(Flag.UNPAID, forSale);
    goods.consume(cost);
    workshop.deliver(product, converter);
    return true;
  }
}
