package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** What a monster does on a turn when it has no enemy. */
public final class Roaming {
  private static final int TURNING_ODDS = 9;
  private static final int WANDER_TRIES = 5;

  private final Legs legs;
  private final Dice dice;

  public Roaming(Legs legs, Dice dice) {
    this.legs = legs;
    this.dice = dice;
  }

  /**
   * An unaggressive monster that moves at random stays for a few turns with whoever talks to it.
   */
  public void onAnswer(Conversations.Answered answered) {
    if (answered.npc().is(Flag.MONSTER) && answered.npc().is(Flag.UNAGGRESSIVE)) {
      MonsterState.of(answered.npc()).listening = dice.between(2, 7);
    }
  }

  void turn(GameObject monster, MonsterState state) {
    if (monster.is(Flag.STAND_STILL)) {
      return;
    }
    Patrol patrol = Patrol.of(monster);
    switch (patrol) {
      case NONE -> {
        if (monster.is(Flag.RANDOM_MOVEMENT)) {
          moveRandomly(monster, state);
        }
      }
      case PET -> followOwner(monster);
      case JITTER -> moveRandomly(monster, state);
      case WANDER -> wander(monster, state);
      case SMALL_CIRCLE, LARGE_CIRCLE -> {
        if (!legs.step(monster, patrol.next(state))) {
          legs.step(monster, legs.anyDirection());
        }
      }
      default -> legs.step(monster, patrol.next(state));
    }
  }

  private void moveRandomly(GameObject monster, MonsterState state) {
    if (state.listening > 0) {
      state.listening--;
    } else {
      legs.stepAnywhere(monster);
    }
  }

  /** Keeps to one direction until it is blocked or tires of it. */
  private void wander(GameObject monster, MonsterState state) {
    boolean moved =
        state.moveState > 0
            && !dice.oneIn(TURNING_ODDS)
            && legs.step(monster, Direction.of(state.moveState));
    for (int i = 0; i < WANDER_TRIES && !moved; i++) {
      state.moveState = legs.anyDirection().number();
      moved = legs.step(monster, Direction.of(state.moveState));
    }
  }

  private void followOwner(GameObject pet) {
    GameObject owner = Owners.responsible(pet);
    Bearing bearing = Bearing.between(pet, owner);
    if (PetMode.of(owner) == PetMode.SAD) {
      legs.stepAnywhere(pet);
    } else if (bearing != null && !bearing.isAdjacent()) {
      Direction way = legs.wayTo(pet, owner, bearing);
      if (!legs.step(pet, way)) {
        Square here = bearing.part().square();
        Square ahead = here == null ? null : here.next(way);
        GameObject blocker = ahead == null ? null : Allegiance.creatureOn(ahead);
        if (blocker != null && blocker != owner) {
          Player.tell(
              blocker,
              MessageType.MISC.plain(),
              owner.name() + "'s " + pet.name() + " wants to get past you.");
        }
        legs.sidestep(pet, way, 2);
      }
    }
  }
}
