package org.crosswind.game.movement;

import java.util.ArrayList;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Jumps within a map. Unlike an arrival by exit, whatever is landed on reacts. */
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

  /** Moves the object to the square, or as near as there is room. Tells whether there was any. */
  public boolean onto(GameObject mover, Square target, GameObject cause) {
    Square room = movement.roomNear(mover.head(), target);
    if (room != null) {
      jump(mover, room, cause);
    }
    return room != null;
  }

  /** Moves the object beside a partner of the origin. Tells whether there was one with room. */
  public boolean toPartner(GameObject mover, GameObject origin) {
    Square partner = partnerOf(origin);
    Square room = partner == null ? null : movement.roomBeside(mover.head(), partner);
    if (room != null) {
      jump(mover, room, origin);
    }
    return room != null;
  }

  /** The square of a random other object of the same type within five squares, on the same map. */
  public @Nullable Square partnerOf(GameObject origin) {
    Square centre = origin.square();
    if (centre == null) {
      return null;
    }
    var partners = new ArrayList<Square>();
    for (int dx = -PAIRING_RANGE; dx <= PAIRING_RANGE; dx++) {
      for (int dy = -PAIRING_RANGE; dy <= PAIRING_RANGE; dy++) {
        Square square = centre.relative(dx, dy);
        if (square != null
            && square != centre
            && square.map() == centre.map()
            && square.find(origin.type()) != null) {
          partners.add(square);
        }
      }
    }
    return partners.isEmpty() ? null : dice.pick(partners);
  }

  /** Moves the object to exactly that square, whatever is in the way. */
  public void jump(GameObject mover, Square to, GameObject cause) {
    GameObject whole = mover.head();
    Player player = Player.of(whole);
    if (player != null) {
      events.fire(new Travel.Departing(player, to));
      player.journeyed();
    }
    movement.move(whole, to, cause);
    if (whole.square() != null && whole.firstItem() == null) {
      whole.mergeWithNeighbours();
    }
  }
}
