package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.containers.Keys;
import org.crosswind.game.engine.Events;
import org.crosswind.game.fields.CreatureFields;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Opens a door that a player walks into, if the player has its key. */
public final class Locks {
  private static final Tone UNLOCKED = MessageType.ITEM_REMOVE.plain();
  private static final Tone LOCKED = MessageType.ITEM_INFO.in(Tone.Colour.NAVY);

  private final Doors doors;
  private final Sounds sounds;
  private final Events events;

  public Locks(Doors doors, Sounds sounds, Events events) {
    this.doors = doors;
    this.sounds = sounds;
    this.events = events;
  }

  /**
   * Tells whether the player unlocked a door, or was told that it needs its key. If neither, a
   * plain door can still be picked or broken down.
   */
  public boolean tryDoor(Player player, Square square) {
    GameObject found = square.find(Locks::isLocked);
    GameObject target = Brawling.targetOn(square);
    if (found == null || (target != null && Creatures.isPlayerOrMonster(target))) {
      return false;
    }
    GameObject door = found.head();
    GameObject key = Keys.find(player.body(), door);
    if (key != null) {
      unlock(door, key, player);
      return true;
    }
    if (door.type() == ObjectType.LOCKED_DOOR) {
      player.tell(
          LOCKED,
          requireNonNullElse(
              door.get(TextField.MSG), "The " + door.name() + " needs a key of its own."));
      return true;
    }
    return false;
  }

  /** A plain door that has been broken is about to go, and is not worth a key. */
  private static boolean isLocked(GameObject object) {
    return object.type() == ObjectType.LOCKED_DOOR
        || (object.type() == ObjectType.DOOR
            && object.is(Flag.ALIVE)
            && CreatureFields.hitPoints(object.head()) >= 0);
  }

  private void unlock(GameObject door, GameObject key, Player player) {
    sounds.play(Notice.SoundKind.GROUND, door, Direction.STAY, "open");
    player.tell(
        UNLOCKED,
        "The " + ItemNames.base(key, false) + " turns, and the " + door.name() + " opens.");
    key.consume(1);
    Invisibility.unhide(player.body());
    events.fire(new Doors.Unlocking(door, player.body()));
    doors.open(door);
  }
}
