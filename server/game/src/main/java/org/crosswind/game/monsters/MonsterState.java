package org.crosswind.game.monsters;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The state that a monster keeps between turns. It is not saved. */
final class MonsterState {
  /** How far it has got in its patrol or tactic. */
  int moveState;

  /** Turns for which it stands and listens rather than wander off. */
  int listening;

  int hpFraction;
  int manaFraction;
  boolean fleeing;
  boolean outfitted;

  /** Whether being a player's pet is what keeps it out of saves. */
  boolean unsaved;

  /** Another monster that came for it since its last turn. */
  @Nullable GameObject attackedBy;

  @Nullable GameObject lastSkill;

  private @Nullable Route route;

  private MonsterState(GameObject monster) {
    moveState = monster.get(IntField.MOVE_STATE);
  }

  static MonsterState of(GameObject monster) {
    MonsterState state = monster.role(MonsterState.class);
    return state != null
        ? state
        : monster.role(MonsterState.class, () -> new MonsterState(monster));
  }

  Route route() {
    if (route == null) {
      route = new Route();
    }
    return route;
  }
}
