package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The create bomb spell, whose bomb burns down through the frames of its animation, wherever it is
 * carried, and then bursts into its other_arch and eight splinters.
 */
public record Bomb(Conjuring conjuring, Impacts impacts) implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    SpellTargets.requireClearWay(!cast.ahead().blocks(Moves.WALK));
    conjuring.place(conjuring.effect(cast), cast.ahead());
  }

  @Override
  public void onTurn(GameObject bomb) {
    Animation animation = bomb.animation();
    bomb.add(IntField.STATE, 1);
    if (animation != null && bomb.get(IntField.STATE) < animation.frames().size() - 1) {
      return;
    }
    Square here = requireNonNull(bomb.location());
    bomb.remove();
    impacts.strike(bomb, here, true);
    for (Direction direction : Direction.COMPASS) {
      release(bomb, StockName.SPLINT.id(), here.next(direction), direction);
    }
    release(bomb, bomb.get(TextField.OTHER_ARCH), here, Direction.STAY);
    bomb.destroy();
  }

  private void release(
      GameObject bomb, @Nullable String archetype, @Nullable Square square, Direction direction) {
    GameObject piece = conjuring.offspring(bomb, archetype);
    if (piece != null
        && square != null
        && (direction == Direction.STAY || !SpellTargets.blocks(square, piece))) {
      for (IntField field :
          List.of(IntField.ATTACKTYPE, IntField.DAM, IntField.RANGE, IntField.DURATION)) {
        piece.set(field, bomb.get(field));
      }
      conjuring.point(piece, direction);
      conjuring.place(piece, square);
    }
  }
}
