package org.crosswind.game.transports;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;

/** Installs boats, wagons and other transports. */
@Internal
public final class TransportsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var movement = setup.get(Movement.class);
    var boarding = new Boarding(movement, setup.content.faces(), setup.get(Hands.class));
    var moorings = new Moorings(boarding, movement, setup.get(Travel.class));
    setup.behaviours.add(boarding, ObjectType.TRANSPORT);
    setup.events.on(
        Walking.Stepping.class, new Helm(movement, setup.get(Animator.class), setup.events)::steer);
    setup.events.on(Travel.Arrived.class, arrived -> boarding.review(arrived.player()));
    setup.events.on(Remains.Destroyed.class, destroyed -> moorings.rescue(destroyed.object()));
    setup.events.on(Roster.Leaving.class, leaving -> moorings.leave(leaving.player()));
    setup.events.on(Roster.Joined.class, joined -> moorings.resume(joined.player()));
  }
}
