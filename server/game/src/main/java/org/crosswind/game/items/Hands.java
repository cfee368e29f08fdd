package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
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

/** Picks up and drops items, and puts them into containers. */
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

  /** Chooses what holds a pickup: the player's body or a container in it. */
  public interface Pockets {
    GameObject choose(Player player, GameObject item, int count);
  }

  static final String CANNOT_REACH_GROUND = "You are in the air, and the ground is out of reach.";

  private final Pockets pockets;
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
      Events events,
      Pockets pockets) {
    this.pockets = pockets;
    this.objects = objects;
    this.movement = movement;
    this.equipment = equipment;
    this.stats = stats;
    this.events = events;
  }

  public static boolean isAloft(GameObject thing) {
    return (thing.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0;
  }

  /**
   * Destroys an item marked was_wiz when an ordinary player touches it, and tells whether it did.
   */
  static boolean destroyIfDmMade(Player player, GameObject item, Tone tone) {
    boolean dmMade =
        item.is(Flag.WAS_WIZ) && !player.body().is(Flag.WAS_WIZ) && !player.isDungeonMaster();
    if (dmMade) {
      player.tell(tone, "Your hand passes through the " + item.name() + ", and it fades away.");
      item.destroy();
    }
    return dmMade;
  }

  /** A character marked was_wiz passes the mark to whatever it picks up. */
  public static void passOnMark(Taken taken) {
    if (taken.player().body().is(Flag.WAS_WIZ)) {
      taken.item().set(Flag.WAS_WIZ, true);
    }
  }

  public static boolean isPortable(GameObject item) {
    return item.get(IntField.WEIGHT) > 0
        && !item.is(Flag.NO_PICK)
        && !item.is(Flag.ALIVE)
        && !item.is(Flag.NO_DROP)
        && !item.isInvisible()
        && item.head() == item
        && item.parts().isEmpty()
        && (item.type() != ObjectType.TRANSPORT
            || item.inventory().find(ObjectType.PLAYER) == null);
  }

  /** A count of 0, or more than there are, means all. */
  public static int limited(GameObject stack, int count) {
    return count <= 0 ? stack.count() : Math.min(count, stack.count());
  }

  /** What so many of a stack weigh with their contents, in grams. */
  public static long weight(GameObject stack, int count) {
    return Math.max(0L, stack.get(IntField.WEIGHT)) * count + stack.carrying();
  }

  public void take(Player player, GameObject item, int wanted) {
    takeInto(player, item, wanted, pockets.choose(player, item, limited(item, wanted)));
  }

  private void takeInto(Player player, GameObject item, int wanted, GameObject pocket) {
    GameObject body = player.body();
    int count = limited(item, wanted);
    Refusal.unless(isPortable(item), "You cannot pick up the " + item.name() + ".");
    if (!item.isInside(body)) {
      Refusal.unless(!isAloft(body) || player.isDungeonMaster(), CANNOT_REACH_GROUND);
      Refusal.unless(
          body.totalWeight() + weight(item, count) <= stats.weightLimit(body),
          Tone.FAILURE,
          "You cannot carry that much.");
    }
    PileLimits.Tally tally = PileLimits.requireRoom(body, pocket.inventory(), item, count);
    if (destroyIfDmMade(player, item, Tone.FAILURE)
        || events.stopped(new Taking(player, item, count, new Stoppable.Outcome()))
        || item.isDestroyed()) {
      return;
    }
    requireSavable(pocket, item);
    Square ground = item.square();
    GameObject taken = objects.split(item, count);
    // Nothing that has lain on a map is locked, whatever its archetype says.
    taken.set(Flag.INV_LOCKED, taken.is(Flag.INV_LOCKED) && ground == null);
    pocket.inventory().addApart(taken);
    player.tell(
        Tone.SUCCESS,
        "You pick up "
            + ItemNames.counted(taken)
            + (pocket == body ? "." : ", into your " + ItemNames.of(pocket) + "."));
    events.fire(new Taken(player, taken));
    GameObject stack = taken.mergeWithNeighbours();
    tally.confirm();
    if (ground != null) {
      movement.departed(stack, ground);
    }
  }

  /** Moves something within reach into a container that has room for it. */
  public void put(Player player, GameObject item, int wanted, GameObject container) {
    GameObject body = player.body();
    int count = limited(item, wanted);
    if (!item.isInside(body)) {
      takeInto(player, item, count, container);
      return;
    }
    Refusal.unless(!item.is(Flag.NO_DROP), "You cannot part with the " + item.name() + ".");
    requireSavable(container, item);
    PileLimits.Tally tally = PileLimits.requireRoom(body, container.inventory(), item, count);
    if (container.isInside(body)) {
      stopUsing(body, item);
    } else if (!prepareToDrop(player, item, count)) {
      return;
    }
    GameObject moved = objects.split(item, count);
    player.tell(
        Tone.SUCCESS,
        "You put " + ItemNames.counted(moved) + " into the " + ItemNames.of(container) + ".");
    container.inventory().add(moved);
    tally.confirm();
  }

  /** Refuses what would nest too deep, or make the holder too large to save. */
  private static void requireSavable(GameObject holder, GameObject item) {
    Refusal.unless(
        holder.inventory().canTake(item), "There is no room for the " + item.name() + ".");
  }

  /** Unapplies an item that is about to leave its owner, and tells whether it may leave. */
  private boolean prepareToDrop(Player player, GameObject item, int count) {
    Refusal.unless(!item.is(Flag.NO_DROP), "You cannot part with the " + item.name() + ".");
    Refusal.unless(
        !item.is(Flag.INV_LOCKED),
        "Your " + ItemNames.of(item) + " is locked. The command 'lock' also unlocks things.");
    if (events.stopped(new Dropping(player, item, count, new Stoppable.Outcome()))
        || item.isDestroyed()) {
      return false;
    }
    stopUsing(player.body(), item);
    return true;
  }

  private void stopUsing(GameObject body, GameObject item) {
    if (item.type() == ObjectType.CONTAINER) {
      item.set(Flag.APPLIED, false);
    } else if (item.is(Flag.APPLIED) && item.type() != ObjectType.LAMP && item.holder() == body) {
      equipment.takeOff(body, item);
    }
  }

  /** Drops what is in a container, except for what is locked or cannot be dropped. */
  public void dropContents(Player player, GameObject container) {
    Batch.run(
        player,
        Reach.inside(container),
        item -> {
          if (!item.is(Flag.INV_LOCKED) && !item.is(Flag.NO_DROP)) {
            drop(player, item, 0);
          }
        });
  }

  /** Drops something into the open container if there is one, and otherwise on the ground. */
  public void putDown(Player player, GameObject item, int wanted) {
    GameObject open = player.openContainer();
    if (open == null
        || open == item
        || !events.handler(ContainerPacker.CALL).put(player, open, item, wanted)) {
      drop(player, item, wanted);
    }
  }

  public void drop(Player player, GameObject item, int wanted) {
    GameObject body = player.body();
    int count = limited(item, wanted);
    GameObject vessel = body.holder();
    if (vessel != null && events.handler(ContainerPacker.CALL).put(player, vessel, item, count)) {
      return;
    }
    PileLimits.Tally tally =
        PileLimits.requireRoom(body, requireNonNull(body.place()), item, count);
    if (!prepareToDrop(player, item, count)) {
      return;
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
    tally.confirm();
  }
}
