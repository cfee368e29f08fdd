package org.crosswind.game.spells;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.crosswind.world.StraightLines;
import org.jspecify.annotations.Nullable;

/** Steers a spell effect towards the nearest creature within three squares that is in sight. */
final class Homing {
  private static final ImmutableList<Offset> SEARCHED = Neighbourhood.offsets(3);

  private Homing() {}

  /** The way to the nearest target, or to any one of several as near; null if there is none. */
  static @Nullable Direction toTarget(GameObject effect, Square from, Dice dice) {
    GameObject owner = Owners.of(effect);
    var nearest = new ArrayList<Offset>();
    for (Offset offset : SEARCHED) {
      Square square = from.relative(offset.dx(), offset.dy());
      if (square != null
          && square != from
          && square.hasLiving()
          && square.find(other -> isTarget(other.head(), owner)) != null
          && (nearest.isEmpty() || offset.steps() <= nearest.get(0).steps())
          && !square.blocksView()
          && StraightLines.isClear(from, offset.dx(), offset.dy(), Square::blocksView)) {
        nearest.removeIf(other -> other.steps() > offset.steps());
        nearest.add(offset);
      }
    }
    if (nearest.isEmpty()) {
      return null;
    }
    // Whatever is not in a straight line along the grid counts as lying on the diagonal.
    Offset target = dice.pick(nearest);
    return new Offset(Integer.signum(target.dx()), Integer.signum(target.dy())).direction();
  }

  /** An eighth of a circle towards the goal; to either side if that is dead ahead or behind. */
  static Direction turn(Direction heading, Direction goal, Dice dice) {
    if (heading == Direction.STAY) {
      return goal;
    }
    int off = Math.floorMod(goal.number() - heading.number(), 8);
    boolean right = off % 4 == 0 ? dice.oneIn(2) : off < 4;
    return heading.turn(right ? 1 : -1);
  }

  private static boolean isTarget(GameObject other, @Nullable GameObject owner) {
    if (owner == null || owner.type() != ObjectType.PLAYER) {
      return other.type() == ObjectType.PLAYER;
    }
    return other != owner
        && (other.is(Flag.MONSTER)
            || other.is(Flag.GENERATOR)
            || (other.type() == ObjectType.PLAYER && Battleground.under(other) != null));
  }
}
