package org.crosswind.game.spells;

import com.google.common.primitives.Ints;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Steers a spell effect towards the nearest enemy of its owner that is within three squares and in
 * sight.
 */
final class Homing {
  private static final int REACH = 3;

  private Homing() {}

  /** Turns the effect by up to so many eighths of a circle. */
  static Direction steer(GameObject effect, Square from, int eighths) {
    Direction heading = Direction.of(effect.get(IntField.DIRECTION));
    Offset prey = nearest(from, Owners.of(effect));
    if (prey == null) {
      return heading;
    }
    if (heading == Direction.STAY) {
      return prey.direction();
    }
    int off = Math.floorMod(prey.direction().number() - heading.number() + 4, 8) - 4;
    return heading.turn(Ints.constrainToRange(off, -eighths, eighths));
  }

  private static @Nullable Offset nearest(Square from, @Nullable GameObject owner) {
    Offset best = null;
    for (int dy = -REACH; dy <= REACH; dy++) {
      for (int dx = -REACH; dx <= REACH; dx++) {
        Square square = from.relative(dx, dy);
        if (square != null
            && square != from
            && square.hasLiving()
            && square.find(other -> isPrey(other.head(), owner)) != null) {
          var offset = new Offset(dx, dy);
          best =
              (best == null || offset.steps() < best.steps()) && inSight(from, offset)
                  ? offset
                  : best;
        }
      }
    }
    return best;
  }

  private static boolean isPrey(GameObject other, @Nullable GameObject owner) {
    if (owner == null || owner.type() != ObjectType.PLAYER) {
      return other.type() == ObjectType.PLAYER;
    }
    return Owners.responsible(other) != owner
        && (other.is(Flag.MONSTER)
            || other.is(Flag.GENERATOR)
            || (other.type() == ObjectType.PLAYER && Battleground.under(other) != null));
  }

  private static boolean inSight(Square from, Offset to) {
    for (int step = 1; step <= to.steps(); step++) {
      Square square =
          from.relative(
              Math.round((float) to.dx() * step / to.steps()),
              Math.round((float) to.dy() * step / to.steps()));
      if (square == null || square.blocksView()) {
        return false;
      }
    }
    return true;
  }
}
