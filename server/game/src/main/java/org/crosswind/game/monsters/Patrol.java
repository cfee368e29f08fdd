package org.crosswind.game.monsters;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * How a monster with no enemy moves: the upper four bits of its attack_movement, in their order.
 */
enum Patrol {
  NONE(""),
  PET(""),
  SMALL_CIRCLE("345567781123"),
  LARGE_CIRCLE("33445556677788111223"),
  PACE_ACROSS("33377773"),
  PACE_ACROSS_AND_REST("333330077777000000"),
  WANDER(""),
  JITTER(""),
  PACE_DOWN("55511115"),
  PACE_DOWN_AND_REST("555550011111000000");

  static final int BITS = 0xF0;

  private static final ImmutableList<Patrol> ALL = ImmutableList.copyOf(values());

  /** The numbers of the directions in one round, with 0 for a rest. */
  private final String round;

  Patrol(String round) {
    this.round = round;
  }

  static Patrol of(Attributes monster) {
    int number = (monster.get(IntField.ATTACK_MOVEMENT) & BITS) >> 4;
    return number < ALL.size() ? ALL.get(number) : NONE;
  }

  void give(GameObject monster) {
    monster.set(
        IntField.ATTACK_MOVEMENT, (monster.get(IntField.ATTACK_MOVEMENT) & ~BITS) | ordinal() << 4);
  }

  /** The next step of a fixed round. */
  Direction next(MonsterState mind) {
    int at = Math.floorMod(mind.beat, round.length());
    mind.beat = (at + 1) % round.length();
    return Direction.of(round.charAt(at) - '0');
  }
}
