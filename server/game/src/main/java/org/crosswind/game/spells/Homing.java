package org.crosswind.game.spells;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.crosswind.world.StraightLines;
import org.jspecify.annotations.Nullable;

/**
 * Steers a spell effect towards the nearest enemy of its owner that is within three squares and in
 * sight.
 */
final class Homing {
  private static final ImmutableList<Offset> SEARCHED = Neighbourhood.offsets(3);

  private Homing() {}

  /** Turns the effect by up to so many eighths of a circle. */
  static Direction steer(GameObject effect, Square from, int eighths) {
    Direction heading = Direction.headingOf(effect);
    Offset target = nearest(from, Owners.of(effect));
    if (target == null) {
      return heading;
    }
    if (heading == Direction.STAY) {
      return target.direction();
    }
    int off = Math.floorMod(target.direction().number() - heading.number() + 4, 8) - 4;
    return heading.turn(Ints.constrainToRange(off, -eighths, eighths));
  }

  private static @Nullable Offset nearest(Square from, @Nullable GameObject owner) {
    Offset best = null;
    for (Offset offset : SEARCHED) {
      Square square = from.relative(offset.dx(), offset.dy());
      if (square != null
          && square != from
          && square.hasLiving()
          && square.find(other -> isTarget(other.head(), owner)) != null
          && (best == null || offset.steps() < best.steps())
          && !square.blocksView()
          && StraightLines.isClear(from, offset.dx(), offset.dy(), Square::blocksView)) {
        best = offset;
      }
    }
    return best;
  }

  private static boolean isTarget(GameObject other, @Nullable GameObject owner) {
    if (owner == null || owner.type() != ObjectType.PLAYER) {
      return other.type() == ObjectType.PLAYER;
    }
    return Owners.responsible(other) != owner
        && (other.is(Flag.MONSTER)
            || other.is(Flag.GENERATOR)
            || (other.type() == ObjectType.PLAYER && Battleground.under(other) != null));
  }
}
