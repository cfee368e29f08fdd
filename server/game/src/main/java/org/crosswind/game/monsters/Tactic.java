package org.crosswind.game.monsters;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.EnumSet;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** How a monster moves in a fight: the lower four bits of its attack_movement. */
enum Tactic {
  CHARGE(0),
  KEEP_DISTANCE(1),
  SKIRMISH(2),
  HIT_AND_RUN(3),
  AMBUSH(4),
  RUSH(5),
  ALWAYS_RUN(6),
  KEEP_DISTANCE_WHEN_HURT(7),
  SHY(8);

  private static final int BITS = 0x0F;
  private static final ImmutableMap<Integer, Tactic> BY_NUMBER =
      Maps.uniqueIndex(EnumSet.allOf(Tactic.class), tactic -> tactic.number);

  private final int number;

  Tactic(int number) {
    this.number = number;
  }

  static Tactic of(Attributes monster) {
    return BY_NUMBER.getOrDefault(monster.get(IntField.ATTACK_MOVEMENT) & BITS, CHARGE);
  }

  /** Whether to advance, stay or retreat: 1, 0 or -1. Some tactics count turns in the state. */
  int advance(GameObject monster, MonsterState state, Bearing enemy) {
    return switch (this) {
      // Whatever their names promise, 1.75 has these three charge alike.
      case CHARGE, RUSH, ALWAYS_RUN -> 1;
      case KEEP_DISTANCE -> keepDistance(enemy);
      case KEEP_DISTANCE_WHEN_HURT -> Regeneration.isBadlyHurt(monster) ? -1 : keepDistance(enemy);
      case SKIRMISH -> state.moveState < 20 ? count(state, 1) : -1;
      case HIT_AND_RUN -> cycle(state, 25, 50);
      case AMBUSH -> state.moveState == 0 && !enemy.isAdjacent() ? 0 : cycle(state, 9, 14);
      case SHY -> enemy.distance() < 9 ? -1 : 0;
    };
  }

  private static int keepDistance(Bearing enemy) {
    return enemy.isAdjacent() || enemy.distance() > 18 ? 1 : enemy.distance() < 10 ? -1 : 0;
  }

  private static int count(MonsterState state, int advance) {
    state.moveState++;
    return advance;
  }

  /** Goes on for so many turns of a cycle, and back for the rest. */
  private static int cycle(MonsterState state, int onward, int length) {
    int at = Math.floorMod(state.moveState, length);
    state.moveState = (at + 1) % length;
    return at < onward ? 1 : -1;
  }
}
