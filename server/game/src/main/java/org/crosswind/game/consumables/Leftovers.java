package org.crosswind.game.consumables;

import java.util.function.Consumer;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.BulletFields;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/** Uses up an item, and makes what it leaves behind (on_use_yield), such as an empty bottle. */
public final class Leftovers {

  private static final double ONE_TURN_A_SECOND = Clock.TICK.toMillis() / 1000.0;

  private final ObjectFactory objects;

  private final Sounds sounds;

  public Leftovers(ObjectFactory objects, Sounds sounds) {
    this.sounds = sounds;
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

  /** The same for what is swallowed. Drinking is heard by everyone near. */
  void swallow(GameObject item, GameObject user) {
    if (item.type() == ObjectType.DRINK || item.type() == ObjectType.POTION) {
      sounds.play(Notice.SoundKind.ITEM, user, Direction.STAY, "drink");
    }
    useUp(item);
  }

  /** Sets off a fireball where the creature stands, and tells whether the content has one. */
  boolean explode(GameObject creature, int damage, int radius) {
    GameObject ball = objects.create(StockName.EXPLODING_FIREBALL.id());
    Square square = creature.location();
    if (ball == null || square == null) {
      return false;
    }
    BulletFields.setBurstDamage(ball, damage);
    BulletFields.setBurstRange(ball, radius);
    square.addApart(ball);
    return true;
  }

  /** Puts a force in a creature for so many seconds, if the content has forces. */
  void addForce(GameObject creature, int seconds, Consumer<GameObject> terms) {
    ForceBuilder force = ForceBuilder.create(objects);
    if (force != null) {
      force.applied().lasting(Math.max(1, seconds), ONE_TURN_A_SECOND).with(terms).giveTo(creature);
    }
  }

  /** Shows the item's other_arch where the creature stands. */
  void showEffect(GameObject item, GameObject creature) {
    GameObject effect = objects.create(item.get(TextField.OTHER_ARCH));
    Square square = creature.location();
    if (effect != null && square != null) {
      square.addApart(effect);
    }
  }
}
