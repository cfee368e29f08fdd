package org.crosswind.game.transports;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Events;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/** Moves a transport by its captain's steps. */
public final class Helm {
  private final Movement movement;
  private final Animator animator;
  private final Events events;

  public Helm(Movement movement, Animator animator, Events events) {
    this.movement = movement;
    this.animator = animator;
    this.events = events;
  }

  public void steer(Walking.Stepping step) {
    Player player = step.player();
    Transport vessel = Transport.of(player);
    if (vessel == null) {
      return;
    }
    step.stop();
    Player captain = vessel.passengers().get(0);
    if (captain != player) {
      player.orders().setHeading(Direction.STAY);

      return;
    }
    GameObject hull = vessel.hull();
    Direction course = Direction.headingOf(hull);
    Direction heading = vessel.turnsSlowly() ? towards(course, step.direction()) : step.direction();
    hull.set(IntField.DIRECTION, heading.number());
    animator.advance(hull, heading);
    hull.setSpeedLeft(0);
    if (!vessel.turnsSlowly() || course == step.direction()) {
      advance(vessel, heading);
    }
    // The step costs the transport's time, with any that the ground took, in place of the captain's
    // own.
    double ticks = 1 / vessel.speed() - (hull.speed() > 0 ? hull.speedLeft() / hull.speed() : 0);
    GameObject body = player.body();
    body.setSpeedLeft(body.speedLeft() + 1 - ticks * body.speed());
  }

  private static Direction towards(Direction course, Direction wanted) {
    int clockwise = Math.floorMod(wanted.number() - course.number(), 8);
    return course == Direction.STAY || clockwise == 0
        ? wanted
        : course.turn(clockwise <= 4 ? 1 : -1);
  }

  private void advance(Transport vessel, Direction heading) {
    GameMap from = requireNonNull(vessel.hull().location()).map();
    movement.step(vessel.hull(), heading);
    vessel.rememberPosition();
    for (Player passenger : vessel.passengers()) {
      if (passenger.body().isInPlay() && passenger.square().map() != from) {
        events.fire(new Movement.ChangedMap(passenger, from, passenger.square().map()));
      }
    }
  }
}
