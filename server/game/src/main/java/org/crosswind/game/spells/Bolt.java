package org.crosswind.game.spells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A bolt spell, such as lightning: a line of segments, each of which burns its square for its
 * duration. The newest segment holds the remaining range, and spends one of it each turn to grow or
 * to rebound. Dex is the percent chance that a new segment forks, and Con that the fork goes left.
 */
public record Bolt(Conjuring conjuring, Impacts impacts, Dice dice)
    implements Working, ActiveBehaviour {
  private static final int FORK_CHANCE_SPENT = 10;

  @Override
  public void work(Cast cast) {
    GameObject bolt = conjuring.effect(cast);
    BoltFields.setForkChance(bolt, BoltFields.forkChance(cast.spell()));
    BoltFields.setLeftChance(bolt, BoltFields.leftChance(cast.spell()));
    boolean walled = SpellTargets.blocks(cast.ahead(), bolt);
    SpellTargets.requireClearWay(!walled || bolt.is(Flag.REFLECTING));
    conjuring.point(bolt, walled ? cast.direction().opposite() : cast.direction());
    if (conjuring.place(bolt, walled ? cast.origin() : cast.ahead())) {
      onTurn(bolt);
    }
  }

  @Override
  public void onTurn(GameObject segment) {
    Square square = segment.square();
    if (square == null || !spend(segment, IntField.DURATION)) {
      segment.destroy();
      return;
    }
    var heading = Direction.headingOf(segment);
    impacts.strike(segment, square, true);
    impacts.push(segment, heading);
    if (!segment.isDestroyed() && heading != Direction.STAY && spend(segment, IntField.RANGE)) {
      advance(new Tip(segment, square, heading));
    }
  }

  /** Takes one from a counter. Returns false if it had none left. */
  private static boolean spend(GameObject segment, IntField counter) {
    boolean hasAny = segment.get(counter) > 0;
    if (hasAny) {
      segment.add(counter, -1);
    }
    return hasAny;
  }

  private void advance(Tip tip) {
    Square ahead = tip.square.next(tip.heading);
    if (ahead == null) {
      return;
    }
    boolean stopped =
        tip.isWalled(0) || (ahead.hasLiving() && impacts.reflects(ahead, tip.segment));
    if (!stopped) {
      GameObject grown = successor(tip.segment);
      tip.segment.set(IntField.RANGE, 0);
      if (conjuring.place(grown, ahead)) {
        forkSide(grown).ifPresent(side -> fork(new Tip(grown, ahead, tip.heading), side));
      }
    } else if (tip.segment.is(Flag.REFLECTING)) {
      conjuring.point(tip.segment, tip.rebound());
    }
  }

  /** The next segment of a line, which burns as long as this one did. */
  private GameObject successor(GameObject segment) {
    GameObject next = conjuring.twin(segment);
    next.add(IntField.DURATION, 1);
    next.setSpeedLeft(Blueprint.DEFAULT_SPEED_LEFT);
    return next;
  }

  /** Rolls whether a new segment forks, and to which side. */
  private Optional<Side> forkSide(GameObject segment) {
    return dice.percent(BoltFields.forkChance(segment))
        ? Optional.of(dice.percent(BoltFields.leftChance(segment)) ? Side.LEFT : Side.RIGHT)
        : Optional.empty();
  }

  /** The trunk is weakened first, so that the branch copies its share of the damage. */
  private void fork(Tip trunk, Side side) {
    Direction heading = trunk.heading.turn(side.eighths);
    Square start = trunk.square.next(heading);
    if (start == null || trunk.isWalled(side.eighths)) {
      return;
    }
    trunk.segment.set(IntField.DAM, 1 + trunk.segment.get(IntField.DAM) / 2);
    BoltFields.addForkChance(trunk.segment, -FORK_CHANCE_SPENT);
    GameObject branch = successor(trunk.segment);
    BoltFields.addLeftChance(branch, side.leftChanceChange);
    conjuring.point(branch, heading);
    conjuring.place(branch, start);
  }

  /** The segment of a line that still has range, with where it is and where it is going. */
  private record Tip(GameObject segment, Square square, Direction heading) {
    boolean isWalled(int eighths) {
      return SpellTargets.blocks(square.next(heading.turn(eighths)), segment);
    }

    /** A slanting bolt glances off a flat wall. Any other comes straight back. */
    Direction rebound() {
      boolean slants = heading.dx() != 0 && heading.dy() != 0;
      List<Side> open = Stream.of(Side.values()).filter(side -> !isWalled(side.eighths)).toList();
      return slants && open.size() == 1
          ? heading.turn(2 * open.get(0).eighths)
          : heading.opposite();
    }
  }

  /** A branch tends to fork back towards the line that it left. */
  private enum Side {
    LEFT(-1, -25),
    RIGHT(1, 25);

    final int eighths;
    final int leftChanceChange;

    Side(int eighths, int leftChanceChange) {
      this.eighths = eighths;
      this.leftChanceChange = leftChanceChange;
    }
  }
}
