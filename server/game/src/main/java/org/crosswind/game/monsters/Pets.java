package org.crosswind.game.monsters;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Pets, which are monsters that belong to someone. They follow their owner from map to map, and a
 * player's vanish when the player leaves.
 */
public final class Pets {
  /** For a player. Each takes turns, and follows from map to map. */
  public static final int MAX_PETS = 200;

  private static final Tone PET = MessageType.SPELL_PET.plain();

  private static final class OwnedPets {
    final Set<GameObject> members = new LinkedHashSet<>();
  }

  private final Movement movement;
  private final Remains remains;

  public Pets(Movement movement, Remains remains) {
    this.movement = movement;
    this.remains = remains;
  }

  /** Whether the owner, or the one who owns that, may have another pet. */
  public static boolean hasRoom(GameObject owner) {
    GameObject master = Owners.responsible(owner);
    return master.type() != ObjectType.PLAYER || of(master).size() < MAX_PETS;
  }

  public static void requireRoom(GameObject owner) {
    Refusal.unless(hasRoom(owner), "You can keep at most " + MAX_PETS + " pets.");
  }

  /** Makes a monster a pet, on its owner's side. The pet of a pet belongs to that one's owner. */
  public void adopt(GameObject monster, GameObject owner) {
    GameObject pet = monster.head();
    Owners.set(pet, owner);
    Foes.set(pet, null);
    Patrol.PET.give(pet);
    pet.set(Flag.FRIENDLY, Allegiance.sidesWithPlayers(owner));
    pet.set(Flag.SLEEP, false);
    register(pet, Owners.responsible(owner));
  }

  /**
   * A player's pet is marked no_save, because owners are not saved and it would load as a wild
   * monster.
   */
  private static void register(GameObject pet, GameObject owner) {
    OwnedPets owned = owner.role(OwnedPets.class, OwnedPets::new);
    if (owned.members.add(pet)) {
      forgetLost(owned, owner);
    }
    if (owner.type() == ObjectType.PLAYER && !pet.is(Flag.NO_SAVE)) {
      pet.set(Flag.NO_SAVE, true);
      MonsterState.of(pet).unsaved = true;
    }
  }

  /** Has a pet go wild again. */
  public void release(GameObject pet) {
    Owners.set(pet, null);
    Patrol.NONE.give(pet);
    pet.set(Flag.FRIENDLY, false);
  }

  /** In the order they were gained. */
  public static List<GameObject> of(GameObject owner) {
    OwnedPets owned = owner.role(OwnedPets.class);
    if (owned == null) {
      return List.of();
    }
    forgetLost(owned, owner);
    return owned.members.stream().filter(GameObject::isInPlay).toList();
  }

  private static void forgetLost(OwnedPets owned, GameObject owner) {
    owned.members.removeIf(
        pet ->
            pet.isDestroyed()
                || Owners.of(pet) != owner
                || (pet.location() != null && !pet.isInPlay()));
  }

  /**
   * Starts the turn of a monster that may be a pet, or has just ceased to be one. Returns false if
   * following its owner used the turn up.
   */
  boolean beginTurn(GameObject pet, MonsterState state) {
    if (Patrol.of(pet) != Patrol.PET) {
      if (state.unsaved) {
        state.unsaved = false;
        pet.set(Flag.NO_SAVE, false);
      }
      return true;
    }
    GameObject owner = Owners.of(pet);
    if (owner == null) {
      release(pet);
      return true;
    }
    register(pet, owner);
    return !bringToOwner(pet, owner);
  }

  /** Brings an owner's pets from other maps. */
  public void gather(GameObject owner) {
    of(owner).forEach(pet -> bringToOwner(pet, owner));
  }

  /**
   * Tells whether the pet was out of reach. With no room near its owner it stays where it is, to
   * try again.
   */
  private boolean bringToOwner(GameObject pet, GameObject owner) {
    Square here = pet.square();
    Square there = owner.location();
    if (here == null || there == null || here.offsetTo(there) != null) {
      return false;
    }
    Square room = movement.roomNear(pet, there);
    if (room != null) {
      Foes.set(pet, null);
      movement.move(pet, room, pet);
      Player.tell(owner, PET, "Your " + pet.name() + " catches up with you.");
    }
    return true;
  }

  /** Does away with a pet. What it carried falls to the ground. */
  public void dismiss(GameObject pet) {
    remains.destroy(pet);
  }

  public void dismissAll(GameObject owner) {
    of(owner).forEach(this::dismiss);
  }
}
