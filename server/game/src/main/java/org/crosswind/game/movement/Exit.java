package org.crosswind.game.movement;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The exit, which takes players to another map when it is applied or walked onto. */
public final class Exit implements Behaviour {
  /**
   * A player is about to go through an exit. If a listener stops it, the exit is closed to them.
   */
  public record Opening(Player player, GameObject exit, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * Asks for a random or template map, and is stopped once the player is on the way.
   *
   * @deprecated The rules call {@link MapGenerator} instead.
   */
  @Deprecated
  public record Generating(
      Player player, GameObject exit, String closed, Runnable onArrival, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** A player has come out at the far side of an exit, teleporter or the like. */
  public record Passed(Player player, GameObject exit) {}

  private static final Tone APPLIED = MessageType.APPLY_SUCCESS.in(Tone.Colour.NAVY);

  private final Travel travel;
  private final Events events;

  public Exit(Travel travel) {
    this.travel = travel;
    this.events = travel.events();
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player != null) {
      open(self.head(), player, APPLIED);
    }
    return player != null;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Player player = Player.of(mover);
    if (player != null && new ExitTerms(self.head()).path() != null) {
      open(self.head(), player, Tone.TRIGGERED);
    }
  }

  private void open(GameObject exit, Player player, Tone tone) {
    String path = new ExitTerms(exit).path();
    if (path == null || events.stopped(new Opening(player, exit, new Stoppable.Outcome()))) {
      player.tell(Tone.APPLY_FAILED, closed(exit));
      return;
    }
    // The msg of an exit to a random map holds that map's parameters.
    String message = exit.get(TextField.MSG);
    if (message != null && !path.startsWith("/!") && !path.startsWith("/@!")) {
      player.tell(tone, message);
    }
    lead(exit, player);
  }

  /**
   * Takes the player wherever the object's fields say. Teleporters and the like go by the same
   * rules.
   */
  public void lead(GameObject way, Player player) {
    GameObject exit = way.head();
    var terms = new ExitTerms(exit);
    String closed = closed(exit);
    String path = terms.path();
    Runnable passed = () -> events.fire(new Passed(player, exit));
    if (path != null && ExitTerms.isGenerated(path)) {
      events.handler(MapGenerator.CALL).enter(player, exit, closed, passed);
      return;
    }
    Destination destination =
        terms.destination(requireNonNullElse(exit.location(), player.square()).map(), player);
    if (destination == null) {
      player.tell(Tone.APPLY_FAILED, closed);
      return;
    }
    travel.send(
        player,
        travel.prepare(destination).thenApply(far -> requireWayBack(exit, far)),
        closed,
        () -> {
          if (terms.movesBed()) {
            player.setBed(destination);
          }
          passed.run();
        });
  }

  /** A two-way exit works only while the one at its far end still leads back to it. */
  private static Square requireWayBack(GameObject exit, Square far) {
    Square near = exit.square();
    Refusal.unless(
        !new ExitTerms(exit).isTwoWay()
            || (near != null
                && far.find(
                        other ->
                            other.type() == ObjectType.EXIT
                                && new ExitTerms(other).leadsTo(far.map(), near))
                    != null),
        closed(exit));
    return far;
  }

  private static String closed(GameObject exit) {
    return "The " + exit.name() + " is closed.";
  }
}
