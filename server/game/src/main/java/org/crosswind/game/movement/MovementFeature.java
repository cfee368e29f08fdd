package org.crosswind.game.movement;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.Lookahead;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Roster;
import org.crosswind.world.Direction;

/** Installs walking, running, firing and exits. */
@Internal
public final class MovementFeature implements Feature {

  @Override
  public void install(Setup setup) {

    var animator = setup.share(new Animator());
    var movement =
        setup.share(new Movement(setup.behaviours, setup.events, setup.dice, setup.sounds));
    var travel =
        setup.share(
            new Travel(
                setup.get(LoadedMaps.class),
                setup.get(Lookahead.class),
                movement,
                setup.mailbox,
                setup.events));
    var walking = setup.share(new Walking(movement, animator, setup.events, setup.dice));
    setup.share(new Teleports(movement, setup.events, setup.dice));

    setup.behaviours.add(setup.share(new Exit(travel)), ObjectType.EXIT);
    setup.events.on(Movement.ChangedMap.class, changed -> setup.sounds.regroup());
    setup.events.on(Roster.Joined.class, joined -> setup.sounds.regroup());
    setup.events.on(Clock.Ticked.class, ticked -> setup.sounds.regroup());
    for (Direction direction : Direction.values()) {
      setup.commands.add(new WalkCommand(walking, direction));
    }
    setup.commands.add(new KeepOnCommand("run", Orders::setRunning, walking));
    setup.commands.add(new StopCommand("run", Orders::setRunning));
    setup.commands.add(new KeepOnCommand("fire", Orders::setFiring, walking));
    setup.commands.add(new StopCommand("fire", Orders::setFiring));
  }
}
