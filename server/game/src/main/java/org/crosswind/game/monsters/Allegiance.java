package org.crosswind.game.monsters;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Tells friends from enemies. There are two sides: players with everything friendly, and the rest.
 */
public final class Allegiance {
  private static final int HELP_RADIUS = 3;
  private static final String NO_MOOD_CHANGE = "no_mood_change";

  private Allegiance() {}

  @Internal
  public static boolean sidesWithPlayers(GameObject creature) {
    return creature.type() == ObjectType.PLAYER || creature.is(Flag.FRIENDLY);
  }

  /** Doors and earth walls are not creatures: they are alive only so that they can be broken. */
  static boolean isCreature(GameObject object) {
    return Creatures.isPlayerOrMonster(object)
        || object.is(Flag.GENERATOR)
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
        && !Creatures.isSameOrInParty(owner, rival)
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

  /** Makes a monster unaggressive, and has it forget its enemy. */
  @Internal
  public static void calm(GameObject monster) {
    monster.set(Flag.UNAGGRESSIVE, true);
    Foes.set(monster, null);
  }

  /** Whether the monster is immune to singing, oratory and the spells that charm by level. */
  @Internal
  public static boolean hasFixedMood(GameObject monster) {
    return "1".equals(monster.extra(NO_MOOD_CHANGE));
  }

  @Internal
  public static void fixMood(GameObject monster) {
    monster.setExtra(NO_MOOD_CHANGE, "1");
  }

  /** The unaggressive creatures within three squares take the caller's foe for theirs. */
  public static void callForHelp(GameObject caller) {
    Square centre = caller.location();
    GameObject foe = Foes.of(caller);
    if (centre == null || foe == null) {
      return;
    }
    for (Square square : Neighbourhood.byRows(centre, HELP_RADIUS)) {
      GameObject helper = creatureOn(square);
      if (helper != null && helper.is(Flag.MONSTER) && helper.is(Flag.UNAGGRESSIVE)) {
        Foes.set(helper, foe);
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
