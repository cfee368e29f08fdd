package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A wall spell, such as firewall: a row of its other_arch across the way it is aimed, so many
 * squares to each side as its range. Its race may name one archetype for each direction.
 */
public record MagicWall(Conjuring conjuring) implements Working {
  @Override
  public void work(Cast cast) {
    Square centre = cast.ahead();
    SpellTargets.requireClearWay(
        isOpen(cast, centre)
            || (cast.direction() == Direction.STAY && cast.spell().get(IntField.MOVE_BLOCK) == 0));
    conjuring.place(piece(cast), centre);
    for (int side : new int[] {2, -2}) {
      Direction along = cast.aim().turn(side);
      Square square = centre.next(along);
      for (int i = 0;
          i < Math.min(cast.range(), SpellTargets.MAX_REACH)
              && square != null
              && square != centre
              && isOpen(cast, square);
          i++) {
        conjuring.place(piece(cast), square);
        square = square.next(along);
      }
    }
  }

  private static boolean isOpen(Cast cast, Square square) {
    return !square.hasLiving() && !square.blocks(cast.spell().get(IntField.MOVE_BLOCK));
  }

  private GameObject piece(Cast cast) {
    GameObject spell = cast.spell();
    String pattern = spell.get(TextField.RACE);
    GameObject piece =
        conjuring.make(
            cast,
            cast.product() != null || pattern == null
                ? cast.product()
                : pattern.replace("%d", Integer.toString(cast.aim().number())));
    piece.set(IntField.LEVEL, cast.level() / 2);
    if (piece.type() == ObjectType.SPELL_EFFECT) {
      piece.set(IntField.ATTACKTYPE, cast.attackTypes());
      piece.set(IntField.DURATION, cast.duration());
      piece.set(IntField.DAM, cast.damage());
      piece.set(IntField.RANGE, 0);
    }
    if (spell.is(Flag.IS_USED_UP) || piece.is(Flag.IS_USED_UP)) {
      piece.set(Flag.IS_USED_UP, true);
      UsedUpFields.setTurnsLeft(piece, cast.duration());
    }
    if (spell.is(Flag.TEAR_DOWN)) {
      piece.set(Flag.TEAR_DOWN, true);
      piece.set(Flag.ALIVE, true);
    }
    if (piece.is(Flag.ALIVE)) {
      piece.set(IntField.MAXHP, spell.is(Flag.TEAR_DOWN) ? cast.damage() : cast.duration());
      piece.set(IntField.HP, piece.get(IntField.MAXHP));
    }
    return piece;
  }
}
