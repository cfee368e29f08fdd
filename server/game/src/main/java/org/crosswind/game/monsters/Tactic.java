package org.crosswind.game.monsters;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/** How a monster moves in a fight: the lower four bits of its attack_movement, in their order. */
enum Tactic {
  CHARGE,
  KEEP_DISTANCE,
  SKIRMISH,
  HIT_AND_RUN,
  AMBUSH,
  RUSH,
  ALWAYS_RUN,
  KEEP_DISTANCE_WHEN_HURT,
  SHY;

  private static final ImmutableList<Tactic> ALL = ImmutableList.copyOf(values());

  static Tactic of(Attributes monster) {
    int number = monster.get(IntField.ATTACK_MOVEMENT) & 0xF;
    return number < ALL.size() ? ALL.get(number) : CHARGE;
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
