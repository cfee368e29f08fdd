package org.crosswind.game.mechanisms;

import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Makes the product of a creator or converter: a copy of something it holds, picked at random, or
 * else its other_arch.
 */
public final class Workshop {
  private final ObjectFactory objects;
  private final Treasures treasures;
  private final MapStocker stocker;
  private final Movement movement;
  private final Dice dice;

  public Workshop(
      ObjectFactory objects,
      Treasures treasures,
      MapStocker stocker,
      Movement movement,
      Dice dice) {
    this.objects = objects;
    this.treasures = treasures;
    this.stocker = stocker;
    this.movement = movement;
    this.dice = dice;
  }

  /** A product that is nowhere yet; null if the maker neither holds nor names one. */
  @Nullable GameObject make(GameObject maker) {
    List<GameObject> patterns =
        maker.contents().stream()
            .filter(item -> item.type() != ObjectType.EVENT_CONNECTOR)
            .toList();
    if (!patterns.isEmpty()) {
      return objects.copy(dice.pick(patterns));
    }
    GameObject product = objects.create(maker.get(TextField.OTHER_ARCH));
    if (product != null && product.type() != ObjectType.TREASURE) {
      treasures.finish(product, maker, 0, Generation.at(0, Generation.Option.PLAIN));
    }
    return product;
  }

  /** Shows that something has burnt on the maker's square. */
  void showFlames(GameObject maker) {
    Square square = maker.square();
    GameObject flames = objects.create(StockName.BURNOUT.id());
    if (square != null && flames != null) {
      square.addApart(flames);
    }
  }

  /**
   * Sets a product down on its maker, or under one that is a floor. A large one is lost if it has
   * no room.
   */
  void deliver(GameObject product, GameObject maker) {
    Square square = maker.square();
    if (square == null || (!product.parts().isEmpty() && !movement.fits(product, square))) {
      return;
    }
    if (maker.is(Flag.IS_FLOOR) && maker.type() == ObjectType.CREATOR) {
      square.addBelow(maker, product);
    } else {
      square.addApart(product);
    }
    stocker.stock(product, square.map().difficulty());
    movement.land(product.mergeWithNeighbours(), maker);
  }
}
