package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/** Picking things up and putting them down. */
public final class Hands {
  /** A player is about to pick up so many of a stack. */
  public record Taking(Player player, GameObject item, int count, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** What was picked up, before it joins any stack. */
  public record Taken(Player player, GameObject item) {}

  /** A player is about to drop so many of a stack. */
  public record Dropping(Player player, GameObject item, int count, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** What was dropped still lies at the player's feet, and has not yet joined any stack. */
  public record Dropped(Player player, GameObject item) {}

  private final ObjectFactory objects;
  private final Movement movement;
  private final Equipment equipment;
  private final PlayerStats stats;
  private final Events events;

  public Hands(
      ObjectFactory objects,
      Movement movement,
      Equipment equipment,
      PlayerStats stats,
      Events events) {
    this.objects = objects;
    this.movement = movement;
    this.equipment = equipment;
    this.stats = stats;
    this.events = events;
  }

  public static boolean isPortable(GameObject item) {
    return item.get(IntField.WEIGHT) > 0
        && !item.is(Flag.NO_PICK)
        && !item.is(Flag.ALIVE)
        && !item.is(Flag.NO_DROP)
        && !item.isInvisible()
        && item.head() == item
        && item.parts().isEmpty();
  }

  /** A count of 0, or more than there are, means all. */
  private static int limited(GameObject stack, int count) {
    return count <= 0 ? stack.count() : Math.min(count, stack.count());
  }

  public void take(Player player, GameObject item, int wanted) {
    GameObject body = player.body();
    int count = limited(item, wanted);
    Refusal.unless(isPortable(item), "You cannot pick up the " + item.name() + ".");
    if (!item.isInside(body)) {
      Refusal.unless(
          (body.get(IntField.MOVE_TYPE) & Moves.FLYING) == 0 || player.isDungeonMaster(),
          "You are in the air, and the ground is out of reach.");
      long weight = (long) item.get(IntField.WEIGHT) * count + item.carrying();
      Refusal.unless(
          body.totalWeight() + weight <= stats.weightLimit(body), "You cannot carry that much.");
    }
    if (events.stopped(new Taking(player, item, count, new Stoppable.Outcome()))
        || item.isDestroyed()) {
      return;
    }
    Square ground = item.square();
    GameObject taken = objects.split(item, count);
    body.inventory().addApart(taken);
    player.tell(Tone.SUCCESS, "You pick up " + ItemNames.counted(taken) + ".");
    events.fire(new Taken(player, taken));
    GameObject stack = taken.mergeWithNeighbours();
    if (ground != null) {
      movement.departed(stack, ground);
    }
  }

  public void drop(Player player, GameObject item, int wanted) {
    GameObject body = player.body();
    int count = limited(item, wanted);
    Refusal.unless(!item.is(Flag.NO_DROP), "You cannot part with the " + item.name() + ".");
    Refusal.unless(
        !item.is(Flag.INV_LOCKED), "Your " + ItemNames.of(item) + " is locked. Unlock it first.");
    if (events.stopped(new Dropping(player, item, count, new Stoppable.Outcome()))
        || item.isDestroyed()) {
      return;
    }
    if (item.is(Flag.APPLIED) && item.type() != ObjectType.LAMP && item.holder() == body) {
      equipment.takeOff(body, item);
    }
    GameObject dropped = objects.split(item, count);
    if (dropped.is(Flag.STARTEQUIP)) {
      player.tell(
          Tone.SUCCESS,
          "As you let go of " + ItemNames.counted(dropped) + ", the gods take back their loan.");
      dropped.destroy();
      return;
    }
    Place ground = requireNonNull(body.place());
    if (ground instanceof Square square) {
      square.addBelow(body, dropped);
      movement.land(dropped, body);
    } else {
      ground.addApart(dropped);
    }
    if (dropped.place() == ground) {
      events.fire(new Dropped(player, dropped));
      dropped.mergeWithNeighbours();
    }
  }
}
