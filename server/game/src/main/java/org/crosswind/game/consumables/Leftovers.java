package org.crosswind.game.consumables;

import java.util.function.Consumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/** Uses things up, and makes what they leave behind. */
public final class Leftovers {
  /** One turn a second. */
  private static final double CLOCKWORK = Clock.TICK.toMillis() / 1000.0;

  private final ObjectFactory objects;

  public Leftovers(ObjectFactory objects) {
    this.objects = objects;
  }

  /** Takes one from the stack, leaving its on_use_yield, such as an empty bottle. */
  void useUp(GameObject item) {
    Place place = item.place();
    if (item.isDestroyed() || place == null) {
      return;
    }
    GameObject left = objects.create(item.extra("on_use_yield"));
    item.consume(1);
    if (left != null) {
      place.add(left);
    }
  }

  /** Puts a force in a creature for so many seconds, if the content has forces. */
  void linger(GameObject creature, int seconds, Consumer<GameObject> terms) {
    GameObject force = objects.create("force");
    if (force != null) {
      force.set(Flag.APPLIED, true);
      force.set(RealField.SPEED, CLOCKWORK);
      force.set(IntField.DURATION, Math.max(1, seconds));
      terms.accept(force);
      creature.inventory().addApart(force);
    }
  }

  /** Shows the item's other_arch where the creature stands. */
  void flourish(GameObject item, GameObject creature) {
    GameObject effect = objects.create(item.get(TextField.OTHER_ARCH));
    Square square = creature.location();
    if (effect != null && square != null) {
      square.addApart(effect);
    }
  }
}
