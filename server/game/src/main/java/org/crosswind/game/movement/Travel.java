package org.crosswind.game.movement;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.Lookahead;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.Square;

/**
 * Takes players to maps that may have to be loaded first. The player waits where it is, and the
 * game goes on.
 */
public final class Travel {
  /** The player is about to be moved by other means than walking, and still stands at the start. */
  public record Departing(Player player, Square to) {}

  /** The player has arrived at a destination. */
  public record Arrived(Player player) {}

  private final LoadedMaps maps;
  private final Lookahead lookahead;
  private final Movement movement;
  private final Mailbox mailbox;
  private final Events events;

  public Travel(
      LoadedMaps maps, Lookahead lookahead, Movement movement, Mailbox mailbox, Events events) {
    this.maps = maps;
    this.lookahead = lookahead;
    this.movement = movement;
    this.mailbox = mailbox;
    this.events = events;
  }

  /** The destination's square, once it and the tiles in sight of it are in play. */
  public CompletableFuture<Square> prepare(Destination destination) {
    return maps.load(MapAddress.parse(destination.path()))
        .thenCompose(
            map -> {
              MapHeader header = map.header();
              Square square =
                  map.contains(destination.x(), destination.y())
                      ? map.square(destination.x(), destination.y())
                      : map.square(
                          Math.min(header.get(MapHeader.Figure.ENTER_X), map.width() - 1),
                          Math.min(header.get(MapHeader.Figure.ENTER_Y), map.height() - 1));
              return lookahead.loadAround(square).thenApply(done -> square);
            });
  }

  /** The first of the destinations that exists. */
  public CompletableFuture<Square> prepareAny(List<Destination> choices) {
    CompletableFuture<Square> first = prepare(choices.get(0));
    return choices.size() == 1
        ? first
        : first.exceptionallyCompose(failure -> prepareAny(choices.subList(1, choices.size())));
  }

  /**
   * Sends a player somewhere.
   *
   * @param closed what to tell the player if there is no such map
   */
  public void send(Player player, Destination destination, String closed, Runnable onArrival) {
    send(player, prepare(destination), closed, onArrival);
  }

  public void send(
      Player player, CompletableFuture<Square> target, String closed, Runnable onArrival) {
    player.orders().hold();
    mailbox.then(
        target,
        square -> {
          player.orders().release();
          if (!player.isGone()) {
            arrive(player, square);
            onArrival.run();
          }
        },
        failure -> {
          player.orders().release();
          player.tell(Tone.FAILURE, closed);
        });
  }

  /** Puts a player on a square that is in play, or as near it as there is room. */
  public void arrive(Player player, Square square) {
    if (player.body().location() != null) {
      events.fire(new Departing(player, square));
    }
    player.orders().setHeading(Direction.STAY);
    player.journeyed();
    movement.moveQuietly(player.body(), movement.arrivalSpot(player.body(), square));
    events.fire(new Arrived(player));
  }

  Events events() {
    return events;
  }
}
