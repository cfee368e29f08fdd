package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.IntStream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A moving ball spell, such as ball lightning, which hunts for its duration, slides round walls,
 * and strikes its own square in full and those around it by half.
 */
public record MovingBall(Conjuring conjuring, Impacts impacts, Harm harm, Dice dice)
    implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    int needed = SpellFields.requiredPaths(cast.spell());
    Refusal.unless(
        (cast.source().get(IntField.PATH_ATTUNED) & needed) == needed,
        Cast.ERROR,
        "Only one attuned to "
            + SpellPath.in(needed).stream().map(SpellPath::title).collect(joining(" and "))
            + " can cast that.");
    GameObject ball = conjuring.effect(cast);
    ball.set(IntField.LEVEL, cast.level());
    UsedUpFields.setTurnsLeft(ball, cast.duration());
    ball.set(Flag.IS_USED_UP, true);
    conjuring.dedicate(ball, cast.caster());
    conjuring.point(
        ball, cast.direction() == Direction.STAY ? dice.pick(Direction.COMPASS) : cast.direction());
    cast.origin().addApart(ball);
    onTurn(ball);
  }

  @Override
  public void onTurn(GameObject ball) {
    Square from = ball.square();
    if (from == null || !conjuring.place(ball, nextSquare(ball, from))) {
      return;
    }
    Square here = requireNonNull(ball.location());
    GameObject owner = Owners.of(ball);
    for (Square square : SpellTargets.area(here, 1)) {
      if (square.hasLiving()
          && (owner == null || square.find(other -> other.head() == owner) == null)) {
        impacts.strike(ball, square, ball.get(IntField.DAM) / (square == here ? 1 : 2), true);
      }
      if (!SpellTargets.blocks(square, ball)) {
        conjuring.show(ball.get(TextField.OTHER_ARCH), square);
      }
    }
    Direction goal = Homing.toTarget(ball, here, dice);
    if (goal != null) {
      // It turns even when it is on course, and so circles its target.
      Direction heading = Direction.headingOf(ball);
      for (int turns = 1 + (dice.oneIn(4) ? 0 : 1) + (dice.oneIn(4) ? 1 : 0); turns > 0; turns--) {
        heading = Homing.turn(heading, goal, dice);
      }
      conjuring.point(ball, heading);
    }
  }

  /** The open square that is least out of its way. */
  private Square nextSquare(GameObject ball, Square from) {
    Direction heading = Direction.headingOf(ball);
    int side = dice.oneIn(2) ? 1 : -1;
    return IntStream.of(0, 1, -1, 2, -2, 3, -3, 4)
        .mapToObj(eighths -> from.next(heading.turn(side * eighths)))
        .filter(Objects::nonNull)
        .filter(square -> !SpellTargets.blocks(square, ball))
        .findFirst()
        .orElse(from);
  }

  @Override
  public void onMoveOn(GameObject ball, GameObject mover, GameObject cause) {
    if (mover.is(Flag.ALIVE)) {
      harm.hitWith(mover, ball);
    }
  }
}
