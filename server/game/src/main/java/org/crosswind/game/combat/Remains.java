package org.crosswind.game.combat;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.Moves;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.Footprint;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/** Destroys an object and drops its inventory where it was. */
public final class Remains {
  /** The object has left the world for good, and its contents are about to spill. */
  public record Destroyed(GameObject object) {}

  private final Movement movement;
  private final Events events;
  private final Dice dice;

  public Remains(Movement movement, Events events, Dice dice) {
    this.movement = movement;
    this.events = events;
    this.dice = dice;
  }

  /**
   * Startequip and no_drop items and traps are destroyed with the object. So is everything in an
   * object that lies in a wall or an inventory.
   */
  public void destroy(GameObject part) {
    GameObject object = part.head();
    List<Square> ground =
        Footprint.of(object).stream()
            .map(square -> object.is(Flag.ALIVE) ? withRoom(square) : square)
            .toList();
    if (object.isDestroyed()) {
      return;
    }
    movement.lift(object);
    events.fire(new Destroyed(object));
    for (GameObject item : object.contents()) {
      if (!ground.isEmpty()
          && !object.holdsPatterns()
          && isDropped(item)
          && item.holder() == object) {
        drop(item, dice.pick(ground));
      }
    }
    object.destroy();
  }

  /** What a creature carried falls beside a full square, if it can. */
  private static Square withRoom(Square square) {
    return !PileLimits.isFull(square)
        ? square
        : Neighbourhood.adjacent(square).stream()
            .filter(near -> !near.blocks(Moves.WALK) && !PileLimits.isFull(near))
            .findFirst()
            .orElse(square);
  }

  private static boolean isDropped(GameObject item) {
    return !item.is(Flag.NO_DROP)
        && !item.is(Flag.STARTEQUIP)
        && switch (item.type()) {
          case RUNE, TRAP, SYMPTOM, SKILL, SPELL, EVENT_CONNECTOR -> false;
          default -> true;
        };
  }

  private void drop(GameObject item, Square square) {
    Square room = item.is(Flag.ALIVE) ? movement.roomNear(item, square) : square;
    if (room != null && room.barredMoves() != Moves.ALL) {
      item.set(Flag.APPLIED, false);
      place(item, room);
    }
  }

  /** Lays something on a square, which reacts to it, and lets it join a stack. */
  public void place(GameObject item, Square square) {
    movement.move(item, square, item);
    if (item.square() != null) {
      item.mergeWithNeighbours();
    }
  }
}
