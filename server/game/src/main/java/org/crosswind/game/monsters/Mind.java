package org.crosswind.game.monsters;

import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** What a monster has in mind between turns. It is not saved. */
final class Mind {
  /** How far it has got in its patrol or tactic. */
  int beat;

  /** Turns for which it stands and listens rather than wander off. */
  int listening;

  int healing;
  int charging;
  boolean fleeing;
  boolean outfitted;

  /** Whether being a player's pet is what keeps it out of saves. */
  boolean unsaved;

  /** Another monster that came for it since its last turn. */
  @Nullable GameObject pursuer;

  private @Nullable Route route;

  private Mind(GameObject monster) {
    beat = monster.get(IntField.MOVE_STATE);
  }

  static Mind of(GameObject monster) {
    Mind mind = monster.role(Mind.class);
    return mind != null ? mind : monster.role(Mind.class, () -> new Mind(monster));
  }

  Route route() {
    if (route == null) {
      route = new Route();
    }
    return route;
  }
}
