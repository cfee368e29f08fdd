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

  /** Whether to go on, stay or turn back: 1, 0 or -1. Some tactics count turns in the mind. */
  int advance(GameObject monster, MonsterState mind, Bearing enemy) {
    return switch (this) {
      // Whatever their names promise, 1.75 has these three charge alike.
      case CHARGE, RUSH, ALWAYS_RUN -> 1;
      case KEEP_DISTANCE -> keepDistance(enemy);
      case KEEP_DISTANCE_WHEN_HURT -> Regeneration.isBadlyHurt(monster) ? -1 : keepDistance(enemy);
      case SKIRMISH -> mind.beat < 20 ? count(mind, 1) : -1;
      case HIT_AND_RUN -> cycle(mind, 25, 50);
      case AMBUSH -> mind.beat == 0 && !enemy.isAdjacent() ? 0 : cycle(mind, 9, 14);
      case SHY -> enemy.distance() < 9 ? -1 : 0;
    };
  }

  private static int keepDistance(Bearing enemy) {
    return enemy.isAdjacent() || enemy.distance() > 18 ? 1 : enemy.distance() < 10 ? -1 : 0;
  }

  private static int count(MonsterState mind, int advance) {
    mind.beat++;
    return advance;
  }

  /** Goes on for so many turns of a cycle, and back for the rest. */
  private static int cycle(MonsterState mind, int onward, int length) {
    int at = Math.floorMod(mind.beat, length);
    mind.beat = (at + 1) % length;
    return at < onward ? 1 : -1;
  }
}
