package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Rolls boulders, and whatever else has can_roll, ahead of a player who walks into them. */
public final class Boulders {
  /** A push works if a roll below the weight in these units is no more than the pusher's Str. */
  private static final int WEIGHT_UNIT = 50_000;

  private static final int LONGEST_ROW = 100;

  private final Movement movement;
  private final Fortune fortune;

  public Boulders(Movement movement, Fortune fortune) {
    this.movement = movement;
    this.fortune = fortune;
  }

  /** Tells whether there was anything to push. */
  public boolean push(Player player, Square square, Direction direction) {
    GameObject boulder = boulderOn(square, null);
    if (boulder == null || player.sheet().get(SheetKeys.BRACED)) {
      return false;
    }
    Invisibility.unhide(player.body());
    if (roll(boulder, direction, player.body(), 1)) {
      movement.step(player.body(), direction);
      player.tell(Tone.SUCCESS, "The " + boulder.name() + " rolls ahead of you.");
    } else {
      player.tell(Tone.FAILURE, "The " + boulder.name() + " does not budge.");
    }
    return true;
  }

  private static @Nullable GameObject boulderOn(Square square, @Nullable GameObject except) {
    GameObject found = square.find(object -> object.is(Flag.CAN_ROLL) && object.head() != except);
    return found == null ? null : found.head();
  }

  private boolean roll(GameObject boulder, Direction direction, GameObject pusher, int place) {
    Square from = boulder.square();
    Square to = from == null ? null : from.next(direction);
    if (to == null
        || place > LONGEST_ROW
        || fortune.low(pusher, 0, boulder.get(IntField.WEIGHT) / WEIGHT_UNIT - 1)
            > pusher.get(IntField.STR)) {
      return false;
    }
    GameObject next = movement.fits(boulder, to) || to.hasLiving() ? null : boulderOn(to, boulder);
    if ((next != null && !roll(next, direction, pusher, place + 1))
        || boulder.square() != from
        || !movement.fits(boulder, to)) {
      return false;
    }
    movement.move(boulder, to, pusher);
    return true;
  }
}
