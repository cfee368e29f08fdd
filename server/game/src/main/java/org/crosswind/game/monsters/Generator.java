package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The monster generator, which makes its other_arch, or a copy of one of the objects it holds, on a
 * free square nearby.
 */
public final class Generator implements ActiveBehaviour {
  private static final int PLAIN_ODDS = 10;

  private final ObjectFactory objects;
  private final Births births;
  private final Enchanter enchanter;
  private final Remains remains;
  private final Dice dice;

  public Generator(
      ObjectFactory objects, Births births, Enchanter enchanter, Remains remains, Dice dice) {
    this.objects = objects;
    this.births = births;
    this.enchanter = enchanter;
    this.remains = remains;
    this.dice = dice;
  }

  @Override
  public void onTurn(GameObject self) {
    Square home = self.square();
    if (home == null
        || self.head() != self
        || self.is(Flag.FRIENDLY)
        || !dice.oneIn(GeneratorTerms.odds(self))) {
      return;
    }
    var terms = GeneratorTerms.of(self);
    GameObject product = isCrowded(self, home.map(), terms) ? null : product(self);
    Square square = product == null ? null : births.roomBeside(self, home, product, terms.radius());
    if (product == null || square == null) {
      return;
    }
    if (terms.mostOnMap() != null || self.extra(GeneratorTerms.CODE) != null) {
      product.setExtra(GeneratorTerms.CODE, terms.code());
    }
    if (!dice.oneIn(PLAIN_ODDS)) {
      enchanter.tryArtifact(product, home.map().difficulty());
    }
    births.deliver(product, square);
    if (terms.limit() != null && self.isInPlay()) {
      if (terms.made() >= terms.limit()) {
        remains.destroy(self);
      } else {
        self.setExtra(GeneratorTerms.MADE, Integer.toString(terms.made() + 1));
      }
    }
  }

  private @Nullable GameObject product(GameObject self) {
    if (self.is(Flag.USE_CONTENT_ON_GEN)) {
      return self.firstItem() == null ? null : objects.copy(dice.pick(self.contents()));
    }
    return objects.create(self.get(TextField.OTHER_ARCH));
  }

  private static boolean isCrowded(GameObject self, GameMap map, GeneratorTerms terms) {
    if (terms.mostOnMap() == null) {
      return false;
    }
    int count = 0;
    for (Square square : map.squares()) {
      for (GameObject object = square.bottom(); object != null; object = object.above()) {
        count += object != self && terms.code().equals(object.extra(GeneratorTerms.CODE)) ? 1 : 0;
      }
    }
    return count >= terms.mostOnMap();
  }
}
