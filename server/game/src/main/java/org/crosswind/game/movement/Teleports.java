package org.crosswind.game.movement;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Teleports an object within a map. Unlike an arrival by exit, whatever is landed on reacts. */
public final class Teleports {
  /** How far apart two teleporters or shop mats may be and still find each other. */
  private static final int PAIRING_RANGE = 5;

  private final Movement movement;
  private final Events events;
  private final Dice dice;

  public Teleports(Movement movement, Events events, Dice dice) {
    this.movement = movement;
    this.events = events;
    this.dice = dice;
  }

  /**
   * Moves the object to the square, or as near as there is room, and tells whether there was any.
   * Machines built of boulders rely on the squares beside it being tried clockwise from north.
   */
  public boolean onto(GameObject mover, Square target, GameObject cause) {
    return jumpIfRoom(mover, FreeSpots.first(mover.head(), target), cause);
  }

  /**
   * Moves the object to a random square up to three from the target, but no further than the
   * nearest wall. If the target itself is a wall, the object stays where it is.
   */
  public boolean scatter(GameObject mover, Square target, GameObject cause) {
    List<Square> free = FreeSpots.around(mover.head(), target);
    return !free.isEmpty() && jumpIfRoom(mover, dice.pick(free), cause);
  }

  private boolean jumpIfRoom(GameObject mover, @Nullable Square room, GameObject cause) {
    if (room != null) {
      jump(mover, room, cause);
    }
    return room != null;
  }

  /** Moves the object beside a partner of the origin. Tells whether there was one with room. */
  public boolean toPartner(GameObject mover, GameObject origin) {
    Square partner = partnerOf(origin);
    return partner != null && jumpIfRoom(mover, movement.roomBeside(mover.head(), partner), origin);
  }

  /** The square of a random other object of the same type within five squares, on the same map. */
  public @Nullable Square partnerOf(GameObject origin) {
    Square centre = origin.square();
    if (centre == null) {
      return null;
    }
    List<Square> partners =
        Neighbourhood.byColumns(centre, PAIRING_RANGE).stream()
            .filter(
                square ->
                    square.map() == centre.map()
                        && square.find(
                                other -> other.type() == origin.type() && other.head() != origin)
                            != null
                        && square != centre)
            .toList();
    return partners.isEmpty() ? null : dice.pick(partners);
  }

  /** Moves the object to exactly that square, whatever is in the way. Goods stay off a full one. */
  public void jump(GameObject mover, Square to, GameObject cause) {
    GameObject whole = mover.head();
    Player player = Player.of(whole);
    if (player == null && !whole.is(Flag.ALIVE) && PileLimits.isFull(to)) {
      return;
    }
    if (player != null) {
      events.fire(new Travel.Departing(player, to));
      player.journeyed();
    }
    movement.move(whole, to, cause);
    whole.mergeWithNeighbours();
  }
}
