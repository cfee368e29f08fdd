package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The creator, which makes an object on each signal or turn, hp times or with lifesave for ever.
 * Its slaying and level, if any, become the product's name and level.
 */
public final class Creator implements Wired, ActiveBehaviour {
  private final Workshop workshop;

  public Creator(Workshop workshop) {
    this.workshop = workshop;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    onTurn(self);
  }

  @Override
  public void onTurn(GameObject self) {
    var terms = new CreatorTerms(self);
    Square square = self.square();
    GameObject product =
        square != null && terms.hasUsesLeft() && !PileLimits.isFull(square)
            ? workshop.make(self)
            : null;
    if (product == null) {
      return;
    }
    terms.spendUse();
    if (terms.productLevel() != 0) {
      product.set(IntField.LEVEL, terms.productLevel());
    }
    String name = terms.productName();
    if (name != null) {
      product.rename(name, name);
      product.set(TextField.TITLE, null);
    }
    workshop.deliver(product, self);
  }
}
