package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Tells friends from enemies. There are two sides: players with everything friendly, and the rest.
 */
public final class Allegiance {
  private static final int CRY_RADIUS = 3;

  private Allegiance() {}

  static boolean sidesWithPlayers(GameObject creature) {
    return creature.type() == ObjectType.PLAYER || creature.is(Flag.FRIENDLY);
  }

  /** Unlike a door or an earth wall, which are alive only so that they can be broken. */
  static boolean isCreature(GameObject object) {
    return object.is(Flag.MONSTER)
        || object.is(Flag.GENERATOR)
        || object.type() == ObjectType.PLAYER
        || object.type() == ObjectType.GOLEM;
  }

  static boolean mayFight(GameObject monster, GameObject other) {
    return other != monster
        && isCreature(other)
        && !monster.is(Flag.NEUTRAL)
        && !other.is(Flag.NEUTRAL)
        && (sidesWithPlayers(monster) != sidesWithPlayers(other) || areDuelling(monster, other));
  }

  /**
   * In the arena pet mode, and on a battleground, a pet also fights other parties' players and
   * pets.
   */
  private static boolean areDuelling(GameObject pet, GameObject other) {
    GameObject owner = Owners.responsible(pet);
    GameObject rival = Owners.responsible(other);
    return PetMode.of(owner) == PetMode.ARENA
        && rival != owner
        && !Awards.inOneParty(owner, rival)
        && Battleground.under(pet) != null
        && Battleground.under(owner) != null
        && Battleground.under(other) != null;
  }

  /** Wakes a monster and turns it on someone, even if it was unaggressive. */
  public static void provoke(GameObject monster, GameObject enemy) {
    monster.head().set(Flag.SLEEP, false);
    monster.head().set(Flag.UNAGGRESSIVE, false);
    Foes.set(monster, enemy);
  }

  /** The unaggressive creatures within three squares take the caller's foe for theirs. */
  public static void callForHelp(GameObject caller) {
    Square centre = caller.location();
    GameObject foe = Foes.of(caller);
    for (int dy = -CRY_RADIUS; centre != null && foe != null && dy <= CRY_RADIUS; dy++) {
      for (int dx = -CRY_RADIUS; dx <= CRY_RADIUS; dx++) {
        Square square = centre.relative(dx, dy);
        GameObject helper = square == null ? null : creatureOn(square);
        if (helper != null && helper.is(Flag.MONSTER) && helper.is(Flag.UNAGGRESSIVE)) {
          Foes.set(helper, foe);
        }
      }
    }
  }

  static @Nullable GameObject creatureOn(Square square) {
    for (GameObject object = square.hasLiving() ? square.top() : null;
        object != null;
        object = object.below()) {
      if (isCreature(object.head())) {
        return object.head();
      }
    }
    return null;
  }
}
