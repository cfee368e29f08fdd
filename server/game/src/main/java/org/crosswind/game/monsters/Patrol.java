package org.crosswind.game.monsters;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.EnumSet;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** How a monster with no enemy moves: the upper four bits of its attack_movement. */
enum Patrol {
  NONE(0x00, ""),
  PET(0x10, ""),
  SMALL_CIRCLE(0x20, "345567781123"),
  LARGE_CIRCLE(0x30, "33445556677788111223"),
  PACE_ACROSS(0x40, "33377773"),
  PACE_ACROSS_AND_REST(0x50, "333330077777000000"),
  WANDER(0x60, ""),
  JITTER(0x70, ""),
  PACE_DOWN(0x80, "55511115"),
  PACE_DOWN_AND_REST(0x90, "555550011111000000");

  static final int BITS = 0xF0;

  private static final ImmutableMap<Integer, Patrol> BY_NUMBER =
      Maps.uniqueIndex(EnumSet.allOf(Patrol.class), patrol -> patrol.number);

  private final int number;

  /** The numbers of the directions in one round, with 0 for a rest. */
  private final String round;

  Patrol(int number, String round) {
    this.number = number;
    this.round = round;
  }

  static Patrol of(Attributes monster) {
    return BY_NUMBER.getOrDefault(monster.get(IntField.ATTACK_MOVEMENT) & BITS, NONE);
  }

  void give(GameObject monster) {
    monster.set(IntField.ATTACK_MOVEMENT, (monster.get(IntField.ATTACK_MOVEMENT) & ~BITS) | number);
  }

  /** The next step of a fixed round. */
  Direction next(MonsterState state) {
    int at = Math.floorMod(state.moveState, round.length());
    state.moveState = (at + 1) % round.length();
    return Direction.of(round.charAt(at) - '0');
  }
}
