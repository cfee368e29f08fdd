package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * An explosion, as of a fireball spell, which burns on its square for its duration, and on its
 * first turn spreads to the squares around, so many times over as its range.
 */
public record Explosion(Conjuring conjuring, Impacts impacts) implements Working, ActiveBehaviour {
  /** The speed_left that a new part starts with. */
  static final double START_SPEED_LEFT = -0.21;

  @Override
  public void work(Cast cast) {
    GameObject blast = conjuring.effect(cast);
    conjuring.dedicate(blast, cast.caster());
    conjuring.place(blast, cast.ahead());
  }

  @Override
  public void onTurn(GameObject blast) {
    Square here = blast.square();
    blast.add(IntField.DURATION, -1);
    if (here == null || blast.get(IntField.DURATION) < 0) {
      blast.destroy();
      return;
    }
    impacts.strike(blast, here, false);
    impacts.push(blast, Direction.headingOf(blast));
    if (blast.isDestroyed() || blast.get(IntField.RANGE) <= 0) {
      return;
    }
    for (Direction direction : Direction.COMPASS) {
      Square square = here.next(direction);
      if (square != null && SpreadTracking.maySpread(blast, square)) {
        GameObject part = conjuring.twin(blast);
        part.add(IntField.RANGE, -1);
        part.set(IntField.STATE, 0);
        part.set(IntField.DIRECTION, direction.number());
        part.setSpeedLeft(START_SPEED_LEFT);
        if (conjuring.place(part, square) && part.get(IntField.RANGE) == 0) {
          SpreadTracking.merge(part);
        }
      }
    }
    blast.set(IntField.RANGE, 0);
    SpreadTracking.merge(blast);
  }
}
