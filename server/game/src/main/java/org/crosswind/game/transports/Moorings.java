package org.crosswind.game.transports;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Saves a transport with the player who logs out aboard it. The last one aboard takes the transport
 * into the save, so that no map reset can strand them.
 */
public final class Moorings {
  /** The transport's key for where it was taken from. */
  private static final String MOORED = "moored_at";

  private final Boarding boarding;
  private final Movement movement;
  private final Travel travel;

  public Moorings(Boarding boarding, Movement movement, Travel travel) {
    this.boarding = boarding;
    this.movement = movement;
    this.travel = travel;
  }

  public void leave(Player player) {
    Transport vessel = Transport.of(player);
    if (vessel == null) {
      return;
    }
    String harbour = player.sheet().get(SheetKeys.HARBOUR);
    Square square = player.square();
    movement.moveQuietly(player.body(), square);
    boarding.review(player);
    player.sheet().put(SheetKeys.HARBOUR, harbour);
    if (vessel.passengers().isEmpty() && player.parting() != Player.Parting.DELETED) {
      movement.lift(vessel.hull());
      vessel.hull().setExtra(MOORED, Destination.of(square).toString());
      player.body().inventory().addApart(vessel.hull());
    }
  }

  /**
   * A passenger whose transport has gone on without them, or was lost in a crash, comes back where
   * they boarded.
   */
  public void resume(Player player) {
    GameObject own = player.body().inventory().find(item -> item.extra(MOORED) != null);
    Destination mooring = own == null ? null : Destination.parse(requireNonNull(own.extra(MOORED)));
    Destination harbour = Destination.parse(player.sheet().get(SheetKeys.HARBOUR));
    GameObject waiting =
        player.square().find(object -> object.head().type() == ObjectType.TRANSPORT);
    if (own != null && mooring != null) {
      CompletableFuture<Square> water =
          travel.prepareAny(List.of(mooring, Destination.of(player.square())));
      travel.send(
          player,
          water,
          "Your " + own.name() + " cannot be launched.",
          () -> launch(player, own, water.join()));
    } else if (harbour != null
        && waiting != null
        && Boarding.objection(player, waiting.head()) == null) {
      boarding.embark(player, waiting.head());
    } else if (harbour != null) {
      player.sheet().remove(SheetKeys.HARBOUR);
      if (!Destination.of(player.square()).equals(player.bed())) {
        travel.send(
            player,
            harbour,
            "The place where you boarded is gone.",
            () -> player.tell(Tone.INFO, "You were put ashore where you boarded."));
      }
    }
  }

  /**
   * Puts the passengers of a destroyed transport, which has left the map already, back where they
   * boarded.
   */
  public void rescue(GameObject wreck) {
    for (Player player :
        wreck.type() == ObjectType.TRANSPORT
            ? new Transport(wreck).passengers()
            : List.<Player>of()) {
      Destination harbour = Destination.parse(player.sheet().get(SheetKeys.HARBOUR));
      new Transport(wreck).lastPosition().addApart(player.body());
      boarding.review(player);
      player.tell(Tone.FAILURE, "The " + wreck.name() + " breaks up under you.");
      if (harbour != null && !movement.fits(player.body(), player.square())) {
        travel.send(player, harbour, "The place where you boarded is gone.", () -> {});
      }
    }
  }

  private void launch(Player player, GameObject hull, Square water) {
    hull.setExtra(MOORED, null);
    water.addApart(hull);
    boarding.embark(player, hull);
  }
}
