package org.crosswind.game.vitality;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Expiry;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/**
 * Turns objects marked changing into their other_arch, as when a torch burns down. Splitting
 * creatures do the same when struck.
 */
public final class Metamorphosis implements ActiveBehaviour {
  private static final int MOST_OFFSPRING = 49;

  private static final class Cycle {
    int turns;
  }

  private final ObjectFactory objects;
  private final Movement movement;
  private final Remains remains;

  public Metamorphosis(ObjectFactory objects, Movement movement, Remains remains) {
    this.objects = objects;
    this.movement = movement;
    this.remains = remains;
  }

  /**
   * Time is counted in rounds of the object's animation. A creature changes after one, and a thing
   * after as many as its food.
   */
  @Override
  public void onTurn(GameObject self) {
    Expiry.slowInIce(self);
    Animation animation = self.animation();
    boolean animated =
        animation != null && (self.is(Flag.IS_ANIMATED) || self.get(IntField.ANIM_SPEED) > 0);
    Cycle cycle = self.role(Cycle.class, Cycle::new);
    if (animated
        && ++cycle.turns < requireNonNull(animation).frames().size() / animation.facings()) {
      return;
    }
    cycle.turns = 0;
    if (self.is(Flag.ALIVE) || self.get(IntField.FOOD) <= 0) {
      change(self);
    } else if (!self.is(Flag.IS_USED_UP)) {
      self.add(IntField.FOOD, -1);
    }
  }

  /**
   * An item becomes one new object. A creature splits into as many as its food, each with its hit
   * points and its owner.
   */
  public void change(GameObject old) {
    Place place = old.place();
    GameObject first = objects.create(old.get(TextField.OTHER_ARCH));
    if (place == null || first == null) {
      return;
    }
    int count = old.is(Flag.ALIVE) ? Math.min(MOST_OFFSPRING, old.get(IntField.FOOD)) : 1;
    GameObject owner = Owners.of(old);
    remains.destroy(old);
    for (int made = 0; made < count; made++) {
      GameObject replacement = made == 0 ? first : objects.create(first.archetype());
      replacement.set(
          IntField.HP, old.is(Flag.ALIVE) ? old.get(IntField.HP) : replacement.get(IntField.HP));
      replacement.set(
          Flag.UNAGGRESSIVE, replacement.is(Flag.UNAGGRESSIVE) || old.is(Flag.UNAGGRESSIVE));
      if (old.is(Flag.FRIENDLY)) {
        replacement.set(Flag.FRIENDLY, true);
        replacement.set(IntField.ATTACK_MOVEMENT, old.get(IntField.ATTACK_MOVEMENT));
        Owners.set(replacement, owner);
      }
      if (place instanceof Square square) {
        Square room = replacement.is(Flag.ALIVE) ? movement.roomNear(replacement, square) : square;
        if (room != null) {
          remains.place(replacement, room);
        }
      } else {
        place.add(replacement);
      }
    }
  }
}
